#charset "us-ascii"
/*
 *   The game that the window's tests play. They find lines by the marker comments.
 *
 *   t3make -d -nodef -o pantry.t3 pantry.t shelves/jars.t
 *   t3make -nodef -nopre -a -o pantry-release.t3 pantry.t shelves/jars.t
 */
#include "pantry.h"

class RuntimeError: object
    construct(number) { errorNumber = number; }
    errorNumber = 0
    exceptionMessage = ''
;
export RuntimeError;
export exceptionMessage;

_main(args)
{
    t3SetSay(say);
    main();
}

say(value) { tadsSay(value); }

main()
{
    t3DebugTrace(T3DebugLog, 'Pantry opened'); // @log
    "You are in the pantry.\n";
    for (;;)
    {
        "\n&gt;";
        local command = inputLine(); // @prompt
        if (command == nil || command == 'quit')
            return;
        obey(command); // @obey
    }
}

obey(command)
{
    switch (command)
    {
    case 'take':
        jam.take(2, manner: 'carefully'); // @call
        break;
    case 'debug':
        t3DebugTrace(T3DebugBreak);
        "Back from the debugger.\n"; // @after-break
        break;
    case 'key':
        local key = inputKey();
        "You pressed <<key>>.\n";
        break;
    case 'flood':
        for (local count = 1; ; count++) { "Drip <<count>>\n"; t3DebugTrace(T3DebugLog, 'Drip'); } // @flood
    case 'crash':
        local nothing = nil;
        nothing.take(1, manner: 'badly'); // @crash
        break;
    default:
        "You cannot <<command>> here.\n";
    }
}
