#include <tads.h>

class Thing: object;
class Box: Thing;
class Lamp: Thing;
class LampBox: Lamp, Box;
class Lantern: LampBox, Lamp;

name(Thing x) { return 'thing'; }
name(Box x) { return 'box ' + inherited(x); }
name(Lamp x) { return 'lamp ' + inherited(x); }
name(String x) { return 'string'; }

put(Thing a, Box b) { return 'second fits'; }
put(Box a, Thing b) { return 'first fits'; }
put(Thing a, Thing b, ...) { return 'more'; }

main(args)
{
    "<<name(new LampBox())>>, <<name('x')>>\n";             // expect: lamp box thing, string
    "<<name(new Lantern())>>\n";                            // expect: lamp box thing
    "<<put(Box, Box)>>, <<put(Lamp, Box)>>\n";              // expect: first fits, second fits
    "<<put(Lamp, Lamp)>>, <<put(Box, Box, 3)>>\n";          // expect: more, more
    "<<getMultiMethodPointer(name, Thing)(Box)>>\n";        // expect: thing

    try { name(7); }
    catch (UnboundMultiMethod error) { error.displayException(); }
    "\n"; // expect: Unbound multi-method "name" (1 argument(s))
}
