#charset "utf-8"
#include <adv3.h>
#include <en_us.h>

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

+ me: Actor
;

+ box: OpenableContainer 'tin box' 'tin box' // @box
    "Its paint has worn away. "
;

++ coin: Thing 'silver coin' 'silver coin' // @coin
;

+ redApple: Food 'red apple' 'red apple' // @redApple
;

+ greenApple: Food 'green apple' 'green apple' // @greenApple
    dobjFor(Eat)
    {
        verify() { logicalRank(50, 'unripe'); } // @unripe
    }
;

+ kettle: Thing 'copper kettle' 'copper kettle' // @kettle
    dobjFor(Take)
    {
        check() { failCheck('The kettle is too hot to hold. '); } // @hot
    }
;

+ stove: Fixture 'iron stove' 'iron stove' // @stove
    cannotTakeMsg = 'The stove is bolted down. ' // @bolted
    dobjFor(Smell)
    {
        action() { replaceAction(Examine, kettle); } // @instead
    }
;

+ dresser: Fixture 'oak dresser' 'oak dresser'
    dobjFor(Open) remapTo(Open, box) // @remap
;

+ crumb: Hidden 'crumb' 'crumb'
;

+ clock: Fixture 'wall clock' 'wall clock'
    ticks = 0
    tick() { ++ticks; } // @tick
    chime() { "The clock chimes. "; } // @chime
    dobjFor(Push)
    {
        verify() { }
        action() { new Fuse(self, &chime, 1); "You nudge the pendulum. "; } // @nudge
    }
;

+ cat: Actor 'grey cat' 'grey cat'
;

++ catStretches: AgendaItem
    invokeItem() { isDone = true; "The cat stretches. "; } // @stretch
;

yard: OutdoorRoom 'Yard'
    "The pantry is south. "
    south = pantry
;

+ rake: Thing 'rake' 'rake' // @rake
;

cellar: DarkRoom 'Cellar'
    "Steps lead up. "
    up = pantry
;

+ barrel: Thing 'barrel' 'barrel' // @barrel
;

ghost: Thing 'ghost' 'ghost' // @ghost
;
