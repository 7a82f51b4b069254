// build: -pre
#include "../prelude.h"

class T3StackInfo: object
    construct(func, obj, prop, selfObj, args, source, locals, named, desc) { desc_ = desc; }
;
export T3StackInfo;

frameOf(first, second)
{
    local sum = first + second;
    return sum > 0 ? t3GetStackTrace(1, T3GetStackDesc).desc_ : nil;
}

keeper: object
    frame = static frameOf(2, 3)

    /* The code of this frame is not in t3make's image. */
    initializerFrame = static t3GetStackTrace(1, T3GetStackDesc).desc_
;

main(args)
{
    if (t3GetVMPreinitMode())
        return;

    local frame = keeper.frame;
    show(frame.isActive(), frame['first'], frame['second'], frame['sum']); // expect: nil 2 3 5
    show(frame.getInvokee() == frameOf); // expect: true

    saveGame('frames.t3v');
    restoreGame('frames.t3v');
    frame = keeper.initializerFrame;
    show(frame.isActive(), frame.getSelf() == keeper, frame.getVars().getEntryCount()); // expect: nil true 0
}
