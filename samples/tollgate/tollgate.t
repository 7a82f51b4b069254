#charset "utf-8"
#include <tads.h>
#include "advlite.h"

/* A story with three mistakes, which the second part of docs/tutorial.md finds. */

versionInfo: GameID
    name = 'The Tollgate'
    byline = 'a Tadpole sample'
    version = '1'
;

gameMain: GameMainDef
    initialPlayerChar = me
    showIntro()
    {
        new Daemon(pony, &fidget, 2);
        "The last bridge before home, and not a penny in your pocket.\b";
    }
;

lane: Room 'By the Tollgate'
    "The lane ends at a gate, with a slot for the toll in its post. The keeper is away,
    but has left a stall by the hedge. "
;

+ me: Thing 'you'
    isFixed = true
    person = 2
    contType = Carrier
;

+ stall: Surface 'stall; wooden; table'
    "A plank on two barrels. A card says <q>Take what you need.</q> "
    isFixed = true
;

++ jar: OpenableContainer 'glass jar'
    "<<if coin.isIn(self)>>A coin gleams through the glass.<<else>>It once held jam.<<end>> "
    isTransparent = nil
;

+++ coin: Thing 'copper coin;; penny toll'
    "One penny, which is just the toll. "
;

++ redApple: Food 'red apple'
    "It smells of autumn. "
;

++ waxApple: Thing 'wax apple'
    "It is only for show. "
    vocabLikelihood = 10
;

+ gate: Fixture 'gate; toll; tollgate post'
    "It opens for a penny in the slot. "
;

+ slot: Container 'slot; brass'
    "It is as wide as a penny. "
    isFixed = true

    iobjFor(PutIn)
    {
        check()
        {
            if (gDobj != coin)
                "Only a coin would fit. ";
            else if (!pony.isFed)
                "The pony plants itself between you and the slot. ";
        }

        action()
        {
            "The penny drops, and the gate swings open on the road home. ";
            finishGameMsg(ftVictory, [finishOptionUndo]);
        }
    }
;

+ pony: Actor 'shaggy pony;; horse'
    "It looks <<if isFed>>content<<else>>hungry<<end>>. "
    isFed = nil
    fidget()
    {
        if (!isFed)
            "The pony eyes the stall. ";
    }
;

++ GiveTopic @redApple
    topicResponse()
    {
        redApple.moveInto(nil);
        isFed = true;
        "The pony crunches the apple, and ambles aside. ";
    }
;

++ GiveTopic @waxApple
    "The pony sniffs the wax, and snorts. "
;
