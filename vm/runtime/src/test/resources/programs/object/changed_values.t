#include "../prelude.h"

/* Lookups keep a copy of what they inherit, and of the method that they call. Every way to change either must reach them. */

class Base: object
    size = 1
    name() { return 'first'; }
    resize(to) { size = to; }
;
class Middle: Base viaBase() { return inherited.size; };
heir: Middle;
loner: object name() { return 'own'; } rename(to) { name = to; };
property early, late;

/* Often enough for an object to get a table of its own. */
look(obj, prop)
{
    local value;
    for (local i = 0; i < 300; ++i)
        value = obj.(prop);
    return value;
}

grow(obj, to)
{
    for (local i = 0; i < 300; ++i)
        obj.resize(to - 299 + i);
}

main(args)
{
    show(look(heir, &size), look(heir, &viaBase), look(heir, &name));  // expect: 1 1 first
    grow(Base, 2);
    show(look(heir, &size), look(heir, &viaBase));                     // expect: 2 2

    savepoint();
    Base.size = 3;
    Base.setMethod(&name, method { return 'second'; });
    show(look(heir, &size), look(heir, &name));                        // expect: 3 second
    Base.setMethod(&name, loner.getMethod(&name));
    show(look(heir, &name));                                           // expect: own
    undo();
    show(look(heir, &size), look(heir, &name));                        // expect: 2 first

    // After the undo, another property takes the slot.
    savepoint();
    Base.early = 'early';
    show(look(heir, &early));                                          // expect: early
    undo();
    Base.late = 'late';
    show(look(heir, &early), look(heir, &late), heir.propDefined(&late, PropDefGetClass) == Base);
    // expect: nil late true
    Base.early = 'again';
    show(look(heir, &early), look(heir, &late));                       // expect: again late

    show(look(loner, &name));                                          // expect: own
    local twin = loner.createClone();
    twin.rename('twin');
    show(look(loner, &name), look(twin, &name));                       // expect: own twin
    savepoint();
    loner.rename('data');
    show(look(loner, &name));                                          // expect: data
    undo();
    show(look(loner, &name));                                          // expect: own

    // Any instance can be inherited from.
    local parent = new Base();
    grow(parent, 10);
    local child = parent.createInstance();
    show(look(child, &size));                                          // expect: 10
    grow(parent, 11);
    show(look(child, &size), look(heir, &size));                       // expect: 11 2

    saveGame('values.t3v');
    Base.size = 4;
    loner.rename('unsaved');
    show(look(heir, &size), look(loner, &name));                       // expect: 4 unsaved
    restoreGame('values.t3v');
    show(look(heir, &size), look(loner, &name));                       // expect: 2 own
}
