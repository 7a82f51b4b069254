/* What stack traces show of closures, and the order in which they give names. */
#include "../prelude.h"

class T3StackInfo: object
    construct(func, obj, prop, selfObj, args, source, locals, named, desc)
    {
        func_ = func; locals_ = locals; named_ = named;
    }
;
export T3StackInfo;

caller() { return t3GetStackTrace(2, T3GetStackLocals); }
names() { return [t3GetNamedArgList(), t3GetStackTrace(1, T3GetStackLocals).named_.keysToList()]; }

main(args)
{
    local ab = 1;
    {
        local ba = 2;
        show(caller().locals_.keysToList().subset({name: name.length() == 2}), ab + ba); // expect: [ba,ab] 3
    }
    show(names(c: 1, a: 2, i: 3));                      // expect: [[c,a,i],[c,a,i]]

    local closure = {: ab > 0 ? caller() : nil };
    show(dataType(closure().func_) == TypeFuncPtr);     // expect: true
    showError({: t3GetStackTrace(0) });                 // expect: error 2306
    showError({: t3GetStackTrace(-1) });                // expect: error 2306
    show(t3GetStackTrace(99));                          // expect: nil
}
