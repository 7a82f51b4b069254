/* Restarting returns to the image's state and runs the static initializers again. */
#include "../prelude.h"

class Animal: object;

world: object count = 0 pet = nil visits = static visit();
transient session: object visits = 0;

visit() { return ++session.visits; }

main(args)
{
    local first = t3AllocProp();
    savepoint();
    world.count = 1;
    world.pet = new Animal();
    show(world.visits); // expect: 1

    restartGame();
    show(world.count, world.pet, world.visits, firstObj(Animal), undo(), t3AllocProp() == first);
    // expect: 0 nil 2 nil nil true

    savepoint();
    local undone = t3AllocProp();
    undo();
    show(t3AllocProp() == undone); // expect: true
}
