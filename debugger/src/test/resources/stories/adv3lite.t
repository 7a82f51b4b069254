#charset "utf-8"
#include <tads.h>
#include "advlite.h"

versionInfo: GameID
    name = 'The Pantry'
;

gameMain: GameMainDef
    initialPlayerChar = me
    showIntro()
    {
        new Daemon(clock, &tick, 1);
        cat.addToAgenda(catStretches);
    }
;

pantry: Room 'Pantry' // @pantry
    "Shelves climb to the ceiling. A hatch leads down, and the yard is north. " // @pantryDesc
    north = yard
    down = cellar
;

+ me: Thing 'you'
    isFixed = true
    person = 2
    contType = Carrier
;

+ box: OpenableContainer 'tin box' // @box
    "Its paint has worn away. "
;

++ coin: Thing 'silver coin' // @coin
;

+ redApple: Food 'red apple' // @redApple
;

+ greenApple: Food 'green apple' // @greenApple
    dobjFor(Eat)
    {
        verify() { logicalRank(80); } // @unripe
    }
;

+ kettle: Thing 'copper kettle' // @kettle
    dobjFor(Take)
    {
        check() { "The kettle is too hot to hold. "; } // @hot
    }
;

+ stove: Fixture 'iron stove' // @stove
    cannotTakeMsg = 'The stove is bolted down. ' // @bolted
;

+ dresser: Fixture 'oak dresser'
    dobjFor(Open) { remap = box } // @remap
;

+ crumb: Thing 'crumb'
    isHidden = true
;

+ clock: Fixture 'wall clock'
    ticks = 0
    tick() { ++ticks; } // @tick
    chime() { "The clock chimes. "; } // @chime
    dobjFor(Push)
    {
        verify() { }
        action() { new Fuse(self, &chime, 1); "You nudge the pendulum. "; } // @nudge
    }
;

+ cat: Actor 'grey cat'
;

++ catStretches: AgendaItem
    invokeItem() { isDone = true; "The cat stretches. "; } // @stretch
;

Doer 'smell stove'
    execAction(command) { doInstead(Examine, kettle); } // @instead
;

yard: Room 'Yard'
    "The pantry is south. "
    south = pantry
;

+ rake: Thing 'rake' // @rake
;

cellar: Room 'Cellar'
    "Steps lead up. "
    isLit = nil
    up = pantry
;

+ barrel: Thing 'barrel' // @barrel
;

ghost: Thing 'ghost' // @ghost
;
