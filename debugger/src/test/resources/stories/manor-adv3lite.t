#charset "utf-8"
#include <tads.h>
#include "advlite.h"

/* A house with every kind of exit. manor-adv3.t is the same house. */

versionInfo: GameID name = 'The Manor';
gameMain: GameMainDef initialPlayerChar = me;

house: Region;
dusk: Scene startsWhen = (study.visited);

hall: Room 'Hall' // @hall
    regions = [house]
    north = study
    east = oakDoor
    south = "The front door is painted on. "
    west : TravelConnector
    {
        destination = garden
        canTravelerPass(traveler) { return lamp.isIn(traveler); }
        explainTravelBarrier(traveler) { "It is too dark. "; }
    }
    up = attic
    out asExit(west)
;
+ me: Thing 'you' isFixed = true person = 2 contType = Carrier;
+ oakDoor: Door 'oak door' otherSide = vaultDoor isLocked = true lockability = indirectLockable;
+ chest: OpenableContainer 'chest';
++ lamp: Thing 'lamp' // @lamp
    dobjFor(Rub) { action() { "It gleams. "; } }
;
+ Enterable 'closet' connector = closet;

study: Room 'Study &amp; <b>Den</b>' 'study'
    south = hall
    north { "The floor tips. "; inputManager.getKey(); cellar.travelVia(gActor); }
    east { if (lamp.moved) vault.travelVia(gActor); else "The wall is solid. "; }
    west { if (inputLine() == 'yes') gActor.moveInto(garden); }
    northeast { for (;;) lamp.moved = true; }
    northwest { throw new Exception(); }
    southeast = "Books fill that corner<<if lamp.isIn(me)>>, and dust<<end>>. "
    down : TravelConnector { travelVia(actor) { fall(); } }
;
+ butler: Actor 'butler';
++ AskTopic @lamp "It wants a rub. ";

fall() { me.moveInto(cellar); }

vault: Room 'Vault' west : TravelConnector { destination = vaultDoor };
+ vaultDoor: Door 'oak door' otherSide = oakDoor lockability = indirectLockable;
garden: Room 'Garden' east = hall;
attic: Room 'Attic' down = hall up : TravelConnector { travelDesc = "The roof is too steep. " };
cellar: Room 'Cellar';
closet: Room 'Closet' out = hall;
limbo: Room 'Limbo' north = hall;

DefineTAction(Rub);
VerbRule(Rub) 'polish' singleDobj : VerbProduction action = Rub verbPhrase = 'polish/polishing (what)' missingQ = 'what';
