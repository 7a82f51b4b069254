#charset "us-ascii"
#include <tads.h>

/*
 *   The debug log takes notes for the author without disturbing the game's text.
 *   Run this in the workbench and watch the Debug log pane: a click on a message
 *   shows the line that logged it.
 */

/* The compiler defines __DEBUG in a debug build, so a release pays nothing for its notes. */
#ifdef __DEBUG
#define note(message) t3DebugTrace(T3DebugLog, message)
#else
#define note(message)
#endif

main(args)
{
    local depth = 0;
    foreach (local change in [3, 4, -2, 6])
    {
        depth += change;
        note('The tide moves by <<change>> to <<depth>>');
    }
    "The water is <<depth>> feet deep.\n";

    /* T3DebugCheck asks whether a debugger is present, and T3DebugBreak stops in it. */
    if (t3DebugTrace(T3DebugCheck))
    {
        note('Stopping: change "depth" under Variables, then continue');
        t3DebugTrace(T3DebugBreak);
    }
    "The boat <<depth >= 10 ? 'floats' : 'is aground'>>.\n";
}
