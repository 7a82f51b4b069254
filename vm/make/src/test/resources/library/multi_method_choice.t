#include "probe.h"

class Thing: object;
class Box: Thing;
class Lid: Thing;
class Chest: Box, Lid;
class Trunk: Chest, Lid;
class Crate: Lid, Chest;
class Case: Lid, Box;

chain(Thing x) { return 'thing'; }
chain(Box x) { return 'box ' + inherited(x); }
chain(Lid x) { return 'lid ' + inherited(x); }
chain(Chest x) { return 'chest ' + inherited(x); }

kind(Object x) { return 'object'; }
kind(TadsObject x) { return 'tads'; }
kind(Collection x) { return 'collection'; }
kind(List x) { return 'list'; }
kind(Vector x) { return 'vector'; }
kind(Box x) { return 'box'; }

loose(x) multimethod { return 'any'; }
loose(Box x) { return 'box ' + inherited(x); }
loose(Box x, y) { return 'box, any'; }
loose(Lid x, ...) { return 'lid, more'; }
loose(x, Box y) { return 'any, box'; }

swap(Thing x) { return 'thing'; }
swap(Box x) { return inherited(Lid); }

last(Thing x) { return inherited(x); }

traced(Thing x) { return callers(t3GetStackTrace())[2]; }

main(args)
{
    for (local cls in [Chest, Trunk, Crate, Case])
        attempt({: chain(cls.createInstance())});
    // expect: 'chest box lid thing'
    // expect: 'chest box lid thing'
    // expect: 'chest box lid thing'
    // expect: 'lid box thing'

    show([Box, Lid, [], new Vector(), new LookupTable(), 'x', {: args}].mapAll({x: kind(x)}).join(' ')); // expect: 'box tads list vector collection object vector'
    attempt({: kind(1)}); // expect: 'Unbound multi-method "kind" (1 argument(s))'
    attempt({: kind(nil)}); // expect: 'Unbound multi-method "kind" (1 argument(s))'
    attempt({: kind()}); // expect: 'Unbound multi-method "kind" (0 argument(s))'
    attempt({: kind(Box, Box)}); // expect: 'Unbound multi-method "kind" (2 argument(s))'

    show(loose(1), loose(nil), loose(Box), loose(Box, 1), loose(1, Box), loose(Box, Box)); // expect: 'any' 'any' 'box any' 'box, any' 'any, box' 'box, any'
    show(loose(Lid), loose(Lid, Box), loose(Chest, 1), loose(Case, 1), loose(Chest, 1, 2)); // expect: 'lid, more' 'lid, more' 'box, any' 'lid, more' 'lid, more'
    attempt({: loose(1, 2)}); // expect: 'Unbound multi-method "loose" (2 argument(s))'
    attempt({: swap(Box)}); // expect: 'No inherited multi-method for "" (1 arguments(s))'
    attempt({: last(Box)}); // expect: 'No inherited multi-method for "" (1 arguments(s))'
    show(traced(Box)); // expect: '_multiMethodCall'

    show(getMultiMethodPointer(main, Box), getMultiMethodPointer(chain, 1)); // expect: nil nil
    try { chain(1, 2); }
    catch (UnboundMultiMethod error) { show(error.func_ == chain, error.name_, error.args_); } // expect: true 'chain' [1, 2]
    try { last(Box); }
    catch (UnboundMultiMethod error) { show(error.func_ == getMultiMethodPointer(last, Box), error.name_); } // expect: true nil
}
