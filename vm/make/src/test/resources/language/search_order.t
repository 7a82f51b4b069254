#include "show.h"

class Thing: object canOpen = nil chain() { return ['Thing']; };
class Openable: object canOpen = true chain() { return ['Openable'] + (inherited() ?? []); };
class Lit: Thing chain() { return ['Lit'] + inherited(); };
class Box: Openable, Thing chain() { return ['Box'] + inherited(); };

/* A superclass that is named after one of its subclasses stays under that subclass. */
box: Box, Openable;
lamp: Lit, Openable, Thing;

/* One that is reached through a later class moves behind that class. */
litBox: Box, Lit;
early: Thing, Box;

modify Object origin = 'Object';
modify TadsObject origin = 'TadsObject';
modify Collection origin = 'Collection';
class Tagged: object origin = 'Tagged';

/* A constructor or finalizer goes on in the order of its own class, and not in that of the object. */
class First: object
    construct() { parts = ['First', targetobj == First]; inherited(); }
    finalize() { tally.parts += 'First'; inherited(); }
;
class Second: object
    construct() { parts += 'Second'; }
    finalize() { tally.parts += 'Second'; }
;
class Pair: object;
tally: object parts = [];
discardPair() { show(new Pair().parts); }

/* Every definition of a property, nearest first, as a multi-method looks for them. */
definers(obj, prop)
{
    local found = [];
    for (local definer = obj.propDefined(prop, PropDefGetClass); definer != nil && found.length() < 9;
         definer = obj.propInherited(prop, obj, definer, PropDefGetClass))
        found += definer;
    return found;
}

main(args)
{
    show(box.canOpen, box.chain()); // expect: true [Box, Openable, Thing]
    show(lamp.canOpen, lamp.chain()); // expect: nil [Lit, Thing]
    show(litBox.chain(), early.chain()); // expect: [Box, Openable, Lit, Thing] [Box, Openable, Thing]
    show(TadsObject.createInstanceOf(Box, Openable).chain()); // expect: [Box, Openable, Thing]

    lamp.setSuperclassList([Openable, Lit, Openable]);
    show(lamp.chain()); // expect: [Lit, Thing]

    show(definers(box, &chain) == [Box, Openable, Thing]); // expect: true
    show(definers(new Tagged(), &origin) == [Tagged, TadsObject, Object]); // expect: true
    show(definers(new Vector(), &origin) == [Collection, Object]); // expect: true
    show(definers(new Vector(), &length) == [Vector]); // expect: true
    show(definers(box, &ofKind) == [Object]); // expect: true

    Pair.setSuperclassList([First, Second]);
    discardPair(); // expect: [First, true]
    t3RunGC();
    t3RunGC();
    show(tally.parts); // expect: [First]

    try { box.propInherited(&chain, box, Box, PropDefDirectly); }
    catch (RuntimeError error) { show(error.errno_); } // expect: 2306
}
