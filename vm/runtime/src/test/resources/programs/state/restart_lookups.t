/* An object that never changed must not keep what it had found in a class that a restart has put back. */
#include "../prelude.h"

class Base: object size = 1 name() { return 'first'; };
class Other: Base colour = 'red';
class Middle: Base;
heir: Middle;
property gained;

/* Often enough for an object to get a table of its own. */
look(prop)
{
    local value;
    for (local i = 0; i < 300; ++i)
        value = heir.(prop);
    return value;
}

main(args)
{
    Base.gained = 'gained';
    Base.setMethod(&name, method { return 'second'; });
    Middle.size = 2;
    Middle.setSuperclassList([Other]);
    show(look(&gained), look(&name), look(&size), look(&colour)); // expect: gained second 2 red

    restartGame();
    show(look(&gained), look(&name), look(&size), look(&colour)); // expect: nil first 1 nil

    Middle.colour = 'blue';
    show(look(&size), look(&colour));                             // expect: 1 blue
}
