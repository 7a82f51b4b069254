#include "probe.h"
#include <dynfunc.h>
#include <file.h>

message(error) { show(error.getExceptionMessage().findReplace('\n', '|')); }

traceOf(frames)
{
    show(_outputCapture({: Exception.showStackTrace(frames)}).findReplace(['\n', '\ '], ['|', '_']));
}

frame(func, args, position) { return new T3StackInfo(func, nil, nil, nil, args, position, nil, nil, nil); }

speaker: object
    display(text) { tadsSay('method: ' + text + '\n'); }
    speak() { "hello"; }
;

failIn(func)
{
    try { func(); }
    catch (RuntimeError error) { show(error.errno_, callers(error.stack_).sublist(1, 3)); }
}

modify Compiler compile(source, frame?) { return ({: 'modified'}); };

main(args)
{
    message(new Exception()); // expect: 'Unknown exception'
    message(new Exception('a < b', 1, 2)); // expect: 'a < b'
    message(new Exception(12)); // expect: '12'
    message(new RestartSignal()); // expect: 'Unknown exception'
    message(new BreakLoopSignal()); // expect: 'loop break signal'
    message(new UnknownCharSetException()); // expect: 'Unknown character set'
    show(new CircularExecException(speaker).obj_ == speaker); // expect: true
    message(new CompilerException(nil)); // expect: 'Source code compilation error'
    message(new CompilerException('bad')); // expect: 'bad'

    local mistake = new ProgramException('a < b');
    show(mistake.exceptionMessage, mistake.errmsg_, mistake.getExceptionMessage()); // expect: 'a &lt; b' 'Unknown exception' 'a &lt; b '

    for (local kind in [FileException, FileNotFoundException, FileCreationException, FileOpenException,
                        FileSyncException, FileClosedException, FileIOException, FileModeException,
                        FileSafetyException])
        message(kind.createInstance());
    // expect: 'file error'
    // expect: 'file not found'
    // expect: 'cannot create file'
    // expect: 'cannot open file'
    // expect: 'file synchronization error'
    // expect: 'operation attempted on closed file'
    // expect: 'file I/O error'
    // expect: 'invalid file mode'
    // expect: 'access to file blocked by user-specified file safety level'

    for (local reply in ['404 gone', '-2 x', '-9 x', 'FULL no more room'])
    {
        local error = new StorageServerError(110, reply);
        show(error.errno_, error.errCode, error.errMsg);
    }
    // expect: 110 '404' 'HTTP error (status code 404)'
    // expect: 110 '-2' 'unable to connect'
    // expect: 110 '-9' 'error code -9'
    // expect: 110 'FULL' 'no more room'

    local made = RuntimeError.newRuntimeError(2391, 'enough');
    show(made.errno_, made.exceptionMessage, made.isDebuggerSignal(), callers(made.stack_)[1]); // expect: 2391 'enough' true 'RuntimeError.newRuntimeError'
    made.stack_ = [];
    message(made); // expect: 'Runtime error: enough|'
    failIn({: [1][args.length() + 1]}); // expect: 2015 ['{anonFunc}', 'failIn', 'main']
    failIn({: 'x'.substr(args)}); // expect: 2005 ['{anonFunc}', 'failIn', 'main']
    failIn({: [1].mapAll({item: item.speak()})}); // expect: 2010 ['{anonFunc}', '[1].mapAll', '{anonFunc}']
    failIn({: ['x'].mapAll(&abs)}); // expect: 2304 ['{anonFunc}', 'failIn', 'main']

    local frames = [frame(main, ['<'], ['a.t', 3]), frame(main, [], nil), frame(nil, nil, nil)];
    traceOf(frames); // expect: '--&gt;main('&lt;') a.t, line 3|___main()|___(System)|'
    mainGlobal.reflectionObj = nil;
    traceOf(frames); // expect: '--&gt;a.t, line 3|___???|___&lt;System&gt;|'
    traceOf(frames.cdr()); // expect: ''

    attempt({: _outputCapture({: "<<1>><<nil>><<'x'>>" })}); // expect: '1x'
    attempt({: _outputCapture({: "<<true>> <<[1, 2]>>" })}); // expect: 'true 1,2'
    t3SetSay(&display);
    local captured = _outputCapture({: speaker.speak()}); // expect: method: hello
    t3SetSay(T3SetSayNoMethod);
    show(captured); // expect: ''

    Compiler.defineFunc('twice', 'function(n) { return 2 * n; }');
    show(Compiler.compile('1')(), Compiler.eval('twice(4)')); // expect: 'modified' 8

    local chooser = new OneOfIndexGen();
    attempt({: chooser.getNextIndex()}); // expect: error 2015
    chooser.numItems = 2;
    chooser.listAttrs = 'seq,unheard-of';
    show(List.generate({: chooser.getNextIndex()}, 5)); // expect: [1, 2, 1, 2, 1]
}
