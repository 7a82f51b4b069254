#charset "utf-8"
#include <adv3.h>
#include <en_us.h>

/* For catalogues and the VERSION command. Keep the IFID as it is. */
versionInfo: GameID
    name = '@TITLE@'
    byline = 'by @AUTHOR@'
    version = '1'
    IFID = '@IFID@'
;

gameMain: GameMainDef
    initialPlayerChar = me
    showIntro()
    {
        "<b><<versionInfo.name>></b>\n<<versionInfo.byline>>\b";
    }
;

/* The story begins here. Press F5 to play it. */
porch: Room 'Porch'
    "Rain drips from the eaves. The house is yours to write. "
;

/* A plus sign puts a thing in the room above it. */
+ me: Actor
;

+ umbrella: Thing 'green umbrella' 'green umbrella'
    "It is still wet. "
;
