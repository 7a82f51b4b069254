#include "probe.h"

/* Stack traces show the library's own calls, and a game can modify each of them. */
journal: object entries = [] preinitCalls = nil;

class Litter: object;
dropper: object dropped = static (new Litter(), nil);

PreinitObject
    execute()
    {
        journal.preinitCalls = callers(t3GetStackTrace().cdr());
        journal.entries += firstObj(Litter) == nil ? 'swept' : 'littered';
    }
    execBeforeMe = [reflectionServices]
;

initializer: InitObject
    execute()
    {
        local calls = callers(t3GetStackTrace());
        show(calls.sublist(1, 2)); // expect: ['initializer.execute', 'initializer._execute']
        show(calls.sublist(3, 3)); // expect: ['{anonFunc}', 'forEachInstance', 'InitObject.classExec']
        show(calls.sublist(6)); // expect: ['{anonFunc}', '_init', 'initAfterLoad', '_mainCommon', '_main']
    }
;

modify _init() { journal.entries += '_init'; replaced(); }
modify flexcall(func, [args]) { journal.entries += 'flexcall'; return replaced(func, args...); }

mainRestore(args, file) { show(file, callers(t3GetStackTrace()).sublist(1, 3)); }

main(args)
{
    show(journal.preinitCalls.sublist(3, 3)); // expect: ['forEachInstance', 'PreinitObject.classExec', '_preinit']
    show(callers(t3GetStackTrace())); // expect: ['main', '{anonFunc}', 'flexcall', '_mainCommon', '_main']
    show(journal.entries); // expect: ['swept', '_init', 'flexcall']
    show(mainGlobal.mainRestoreFunc == mainRestore, mainGlobal.preinited_); // expect: true true

    InitObject.classExec = nil;
    _mainRestore(args, 'cave.t3v'); // expect: 'cave.t3v' ['mainRestore', '_mainCommon', '_mainRestore']
}
