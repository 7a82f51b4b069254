#charset "us-ascii"
#include "intrinsics.h"

/*
 *   The little that a program needs in place of the system library: the entry
 *   points that the machine calls, and the class it uses for run-time errors.
 *   The program supplies main(args, savedGame).
 */

class Exception: object
    exceptionMessage = 'unknown error'
;

class RuntimeError: Exception
    construct(number) { errorNumber = number; }
    errorNumber = 0
;

/* Thrown to start the program again with every object as it was compiled. */
class RestartSignal: Exception;

export RuntimeError;
export exceptionMessage;
export _mainRestore 'mainRestore';

_main(args)
{
    runProgram(args, nil);
}

/* The entry point when the interpreter is asked to start from a saved game. */
_mainRestore(args, savedGame)
{
    runProgram(args, savedGame);
}

runProgram(args, savedGame)
{
    /* The compiler runs a release build once, to let it prepare its data. */
    if (t3GetVMPreinitMode())
        return;

    t3SetSay(say);
    for (;;)
    {
        try
        {
            main(args, savedGame);
            return;
        }
        catch (RestartSignal signal)
        {
            restartGame();
            savedGame = nil;
        }
        catch (Exception error)
        {
            "\n[Error: <<error.exceptionMessage>>]\n";
            return;
        }
    }
}

/* Shows double-quoted strings and the values embedded in them. */
say(value)
{
    if (value != nil)
        tadsSay(value);
}
