#charset "us-ascii"
#include <tads.h>

/*
 *   t3GetStackTrace() describes the calls in progress as T3StackInfo objects,
 *   innermost first. The workbench's Call stack pane shows the same frames: put
 *   a breakpoint in report() and compare.
 */

main(args)
{
    ferry.load(['mail', 'coal']);

    /* A run-time error carries the trace from the moment that it was thrown. */
    try
    {
        share(12, 0);
    }
    catch (RuntimeError error)
    {
        "Caught \"<<error.exceptionMessage>>\" in <<describe(error.stack_[1])>>\n";
    }
}

ferry: object
    load(cargo)
    {
        local berth = 2;
        stow(cargo[1], berth);
    }
;

stow(item, place)
{
    report();
}

report()
{
    /* With no level, the whole stack. Below main() are the library's start-up functions. */
    foreach (local frame in t3GetStackTrace())
    {
        if (frame.func_ == &main)
            break;
        "<<describe(frame)>>\n";
    }

    /* With a level, one frame: 1 is this call, 2 its caller. The flag adds the variables. */
    local loading = t3GetStackTrace(3, T3GetStackLocals);
    "In load(), berth is <<loading.locals_['berth']>>.\n";
}

share(biscuits, sailors)
{
    return biscuits / sailors;
}

/* srcInfo_ is [file, line] in a debug build, and nil in a release. */
describe(frame)
{
    local call = reflectionServices.formatStackFrame(frame, nil);
    return frame.srcInfo_ == nil ? call : '<<call>>, line <<frame.srcInfo_[2]>>';
}
