#include "show.h"

class Animal: object;
class Bird: Animal;
class Stone: object;
class Pebble: Stone;
crow: Bird;
flint: Pebble;
pen: object animals = [];

count(kind)
{
    local total = 0;
    for (local found = firstObj(kind); found != nil; found = nextObj(found, kind))
        total++;
    return total;
}

/* A walk over a class must see each kind of change that came after the last walk. */
main(args)
{
    show('start', count(Animal));                       // expect: start 1
    pen.animals += new Bird();
    pen.animals += crow.createClone();
    show('new', count(Animal));                         // expect: new 3

    savepoint();
    crow.setSuperclassList([Stone]);
    show('left', count(Animal), count(Stone));          // expect: left 2 2
    undo();
    show('undone', count(Animal), count(Stone));        // expect: undone 3 1

    flint.setSuperclassList([Bird]);
    show('joined', count(Animal), count(Stone));        // expect: joined 4 0
    flint.setSuperclassList([Pebble]);
    show('left', count(Animal), count(Stone));          // expect: left 3 1
    Pebble.setSuperclassList([Animal]);
    show('class joined', count(Animal), count(Stone));  // expect: class joined 4 0

    pen.animals = [new Bird()];
    for (local i in 1..70000)
        new Stone();
    pen.animals += new Bird();
    t3RunGC();
    show('reused', count(Animal));                      // expect: reused 4

    restartGame();
    t3RunGC();
    show('restarted', count(Animal), count(Stone));     // expect: restarted 1 1
}
