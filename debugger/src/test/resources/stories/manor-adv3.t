#charset "utf-8"
#include <adv3.h>
#include <en_us.h>

/* A house with every kind of exit. manor-adv3lite.t is the same house. */

versionInfo: GameID name = 'The Manor';
gameMain: GameMainDef initialPlayerChar = me;

hall: Room 'Hall' // @hall
    north = study
    east = oakDoor
    south : NoTravelMessage { "The front door is painted on. " }
    west : OneWayRoomConnector
    {
        destination = garden
        canTravelerPass(traveler) { return lamp.isIn(traveler); }
        explainTravelBarrier(traveler) { "It is too dark. "; }
    }
    up = attic
    out asExit(west)
;
+ me: Actor;
+ oakDoor: Lockable, Door 'oak door' 'oak door' initiallyLocked = true
    dobjFor(Unlock) { check() { failCheck('It is rusted shut. '); } }
;
+ chest: OpenableContainer 'chest' 'chest';
++ lamp: Thing 'lamp' 'lamp' // @lamp
    dobjFor(Rub) { action() { "It gleams. "; } }
;
+ Enterable ->closet 'closet' 'closet';

study: Room 'Study &amp; <b>Den</b>'
    south = hall
    north { "The floor tips. "; inputManager.getKey(nil, nil); me.moveIntoForTravel(cellar); return nil; }
    east = (lamp.moved ? vault : nil)
    west { return inputLine() == 'yes' ? garden : nil; }
    northeast { for (;;) lamp.moved = true; }
    northwest { throw new Exception(); }
    southeast { "Books fill that corner<<if lamp.isIn(me)>>, and dust<<end>>. "; }
    down : TravelConnector { dobjFor(TravelVia) { action() { fall(); } } }
;
+ butler: Person 'butler' 'butler';
++ AskTopic @lamp "It wants a rub. ";

fall() { me.moveIntoForTravel(cellar); }

vault: Room 'Vault' west = vaultDoor;
+ vaultDoor: Door ->oakDoor 'oak door' 'oak door';
garden: OutdoorRoom 'Garden' east = hall;
attic: Room 'Attic' down = hall up : FakeConnector { "The roof is too steep. " };
cellar: Room 'Cellar';
closet: Room 'Closet' out = hall;
limbo: Room 'Limbo' north = hall;

DefineTAction(Rub);
VerbRule(Rub) 'polish' singleDobj : RubAction verbPhrase = 'polish/polishing (what)';
