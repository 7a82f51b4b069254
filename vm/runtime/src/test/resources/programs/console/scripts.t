/* Records scripts and a transcript, and plays them back. */
#include "../prelude.h"

writeScript(name, logType, [events])
{
    setLogFile(name, logType);
    foreach (local event in events)
        logInputEvent(event);
    setLogFile(nil, logType);
}

main(args)
{
    writeScript('outer', 2, [6, 'north'], [1, 'k'], [6, 'south']);
    writeScript('inner', 2, [6, 'unseen']);
    writeScript('events', 3, [6, 'skipped'], [1, 'k'], [2], ['dialog', '2'], ['file', ''], [6, 'look']);

    show(setScriptFile('missing'), setScriptFile(0x7000)); // expect: nil nil
    show(setScriptFile('outer', 2));                       // expect: true
    show(setScriptFile(0x7000));                           // expect: 2
    "? "; inputLine();                                     // expect: ? north

    /* A quiet script hides its output, and says when it has ended. */
    setScriptFile('inner', 1);
    local flags = setScriptFile(0x7000), line = inputLine();
    "hidden\n";
    show(inputLineTimeout(), flags, line);                 // expect: [10000] 3 unseen

    setScriptFile('events');
    show(setScriptFile(0x7000), inputKey());               // expect: 6 k
    show(inputEvent(5));                                   // expect: [2]
    show(inputDialog(0, 'Sure?', 3, 1, 2));                // expect: 2
    show(inputFile('Name?', 1, 7, 0));                     // expect: [2]
    inputLine();                                           // expect: look
    inputLine();                                           // expect: south

    // input: maybe
    // input: thr
    show(inputDialog(0, 'Pick', ['T&wo', 'Three'], 0, 0)); // expect: Pick T(w)o/Three >Pick T(w)o/Three >2
    show(setScriptFile(0x7000), inputLineTimeout(10));     // expect: nil [4]

    statusMode(1); "The Cellar\n"; statusMode(0);
    show(systemInfo(33), systemInfo(34), systemInfo(99));  // expect: 0 1 nil
    show(bannerCreate(nil, 1, nil, 1, 0, 1, 2, 0));        // expect: nil
    showError({: bannerSay(1, 'x')});                      // expect: error 2306
    showError({: logConsoleSay(7, 'x')});                  // expect: error 2306
    showError({: tadsSay(true)});                          // expect: error 2304
}
