/* Each typed word runs one scene. Tests find lines by their markers. */
#include <tads.h>

class Splash: Exception;

bucket: object
    level = 0
    fill(amount)
    {
        level += amount;                        // @fill
        return level;                           // @filled
    }
;

draw()
{
    local depths = [10, 20, 30];                // @draw
    for (local turn = 1; turn <= 3; ++turn)     // @for
        bucket.fill(turn);                      // @turn
    "Level <<bucket.level>>.\n";                // @report
    return depths;
}

spill()
{
    try
    {
        throw new Splash();                     // @throw
    }
    catch (Splash splash)
    {
        local pair = [1, 2], index = 3;
        "Drop <<pair[index]>>.\n";              // @error
    }
}

main(args)
{
    t3DebugTrace(T3DebugLog, 'at the well');    // @first
    for (;;)
    {
        "Well?";
        switch (inputLine())
        {
        case 'draw':  draw(); break;            // @call
        case 'spill': spill(); break;
        case 'spin':  "Spinning.\n"; flushOutput(); for (;;) ;
        default:      return;
        }
    }
}
