#include <tads.h>

journal: object entries = [];

class Step: PreinitObject
    execute() { journal.entries += name; }
;
third: Step name = 'third' execBeforeMe = [second];
second: Step name = 'second';
first: Step name = 'first' execAfterMe = [second];

InitObject execute() { journal.entries += 'init'; };

class Looping: ModuleExecObject;
hen: Looping execBeforeMe = [egg];
egg: Looping execBeforeMe = [hen];

farewell() { "at exit\n"; }

main()
{
    // expect: 0: first second third init
    // expect: 1: first second third init
    "<<mainGlobal.restartID>>: <<journal.entries.join(' ')>>\n";
    if (mainGlobal.restartID == 0)
    {
        /* The standard library forgets this one at the restart, though only in a release build. */
        mainAtExit.addHandler(farewell);
        throw new RestartSignal();
    }

    try { Looping.classExec(); }
    catch (CircularExecException error) { "circular\n"; } // expect: circular

    local visits = 0;
    forEachInstance(Step, function(step) { if (++visits == 2) breakLoop; });
    "<<visits>> <<instanceWhich(Step, {step: step.name == 'first'}).name>>\n"; // expect: 2 first
    "[<<new RoomTaken().getExceptionMessage()>>]\n"; // expect: [room 101]

    throw new Exception('nobody catches this');
    // expect: nobody catches this
    // expect: at exit
}

class RoomTaken: Exception
    displayException() { "room <<100 + 1>>"; }
;
