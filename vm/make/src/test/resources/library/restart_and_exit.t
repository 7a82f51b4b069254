#include "probe.h"

goodbye() { "goodbye\n"; }

class Leap: RestartSignal
    construct() { restartID = 40; }
;

main(args)
{
    // expect: 0 1
    // expect: 40 41
    // expect: 41 42
    show(mainGlobal.restartID, new RestartSignal().restartID);
    if (mainGlobal.restartID == 0)
        throw new Leap();
    if (mainGlobal.restartID == 40)
        throw new RestartSignal();

    show(mainAtExit.handlers.ofKind(Vector)); // expect: true
    mainAtExit.addHandler(goodbye); // expect: goodbye
    mainAtExit.addHandler(function() { throw new Exception('stuck'); }); // expect: Error in exit handler: stuck
    mainAtExit.addHandler(goodbye); // expect: goodbye
    mainAtExit.addHandler({: mainAtExit.addHandler({: "too late\n" })});
}
