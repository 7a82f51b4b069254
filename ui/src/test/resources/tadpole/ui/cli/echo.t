/* Answers each line until its input ends. Compiled with "t3make -nodef -nopre". */
#include "../../../../../../../vm/runtime/src/test/resources/programs/prelude.h"

main(args)
{
    for (;;)
    {
        "&gt;";
        local line = inputLine();
        if (line == nil)
            return;
        else if (line == 'crash')
            throw new Exception('the lamp broke');
        else if (line == 'script')
            show(setLogFile('echo.log'));
        else if (line == 'console')
            writeLogConsole();
        else if (line == 'menu')
            while (inputEvent()[1] != 5) { }
        else if (line == 'flood')
            for (;;) "On and on.\n";
        else
            "You said <q><<line>></q>.\n";
    }
}

writeLogConsole()
{
    local console = logConsoleCreate('console.log', 'us-ascii', 10);
    logConsoleSay(console, '<q>one</q> <nolog>two</nolog> three ', 4);
    logConsoleClose(console);
}
