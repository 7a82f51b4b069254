#charset "us-ascii"
#include <tads.h>

/*
 *   A StackFrameDesc is a handle on one call. Index it by a variable's name to
 *   read or assign that variable, just as the Variables pane does.
 */

main(args)
{
    local frame = purser.count(5);

    /* Once the call has returned, the handle holds a copy of the last values. */
    "After the return: active is <<frame.isActive() ? 'true' : 'nil'>>, coins is <<frame['coins']>>.\n";
}

purser: object
    name = 'the purser'

    count(coins)
    {
        local frame = pickPocket();
        "Back in count(), coins is <<coins>>.\n";
        return frame;
    }
;

pickPocket()
{
    /* Level 2 is our caller. The flag asks for frameDesc_. */
    local frame = t3GetStackTrace(2, T3GetStackDesc).frameDesc_;
    "Called by <<frame.getSelf().name>>, who has <<frame['coins']>> coins.\n";

    /* This assigns the caller's own variable, whereas getVars() gives a table of copies. */
    frame['coins'] = 3;
    frame.getVars()['coins'] = 0;
    return frame;
}
