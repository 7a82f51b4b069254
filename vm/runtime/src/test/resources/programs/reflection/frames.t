// build: -d
#include "../prelude.h"
#define LIMIT(n) ((n)+1)

class T3StackInfo: object
    construct(func, obj, prop, selfObj, args, source, locals, named, desc)
    {
        func_ = func; obj_ = obj; prop_ = prop; self_ = selfObj; args_ = args;
        source_ = source; locals_ = locals; named_ = named; desc_ = desc;
    }
;
export T3StackInfo;

callerFrame() { return t3GetStackTrace(2, T3GetStackDesc).desc_; }
pokeCaller() { t3GetStackTrace(2, T3GetStackDesc).desc_['i'] = 100; }

class Porter: object
    nick = 'Porter'
    carry(load)
    {
        local steps = 1;
        kept = callerFrame();
        steps += 1;
        return t3GetStackTrace(1, T3GetStackLocals);
    }
    kept = nil
;
ann: Porter nick = 'ann';

class Parcel: object finalize() { tally.gone++; throw new Exception(); };
tally: object gone = 0;
litter() { new Parcel(); return nil; }

namesInEffect() { return t3GetNamedArgList().sort(); }
relay() { return [t3GetNamedArg('size'), t3GetNamedArg('hue', 'none'), namesInEffect(depth: 1)]; }

main(args)
{
    local info = ann.carry('trunk', size: 2);
    show(info.obj_, info.self_, info.prop_ == &carry, info.args_, info.source_); // expect: Porter ann true [trunk] [frames.t,24]
    show(info.locals_['steps'], info.named_['size']);         // expect: 2 2
    show(ann.kept.isActive(), ann.kept['steps'], ann.kept.getSelf()); // expect: nil 2 ann
    ann.kept['steps'] = 9;
    show(ann.kept.getVars()['steps']);                        // expect: 9
    showError({: ann.kept['nothing'] });                      // expect: error 2015

    local i = 1, peek = {: i };
    pokeCaller();
    show(i, peek(), callerFrame().isActive());                // expect: 100 100 true

    info = [7].mapAll({n: t3GetStackTrace(2) })[1];
    show(info.obj_ == List, info.prop_ == &mapAll, info.self_, info.source_); // expect: true true [7] nil
    show(t3GetStackTrace().length(), t3GetStackTrace(3));     // expect: 2 nil

    show(relay(size: 5));                                     // expect: [5,none,[depth,size]]
    showError({: relay() });                                  // expect: error 2204

    show(t3GetGlobalSymbols()['ann'], t3GetGlobalSymbols(T3PreprocMacros)['LIMIT']); // expect: ann [((n)+1),[n],1]
    show(t3DebugTrace(T3DebugCheck), t3DebugTrace(T3DebugBreak), t3DebugTrace(99, 1)); // expect: nil nil nil

    litter();
    litter();
    t3RunGC();
    t3RunGC();
    show(tally.gone);                                         // expect: 2
}
