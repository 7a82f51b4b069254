// options: -D MULTMETH_STATIC_INHERITED
#include "probe.h"

class Thing: object;
class Box: Thing;
class Lid: Thing;
class Chest: Box, Lid;

chain(Thing x) { return 'thing'; }
chain(Box x) { return 'box ' + inherited(x); }
chain(Lid x) { return 'lid ' + inherited(x); }

swap(Thing x) { return 'thing'; }
swap(Box x) { return inherited(Lid); }

rest(Thing x, ...) { return 'thing, more'; }
rest(Thing x) { return 'thing'; }
rest(Box x, ...) { return 'box, more; ' + inherited(x); }

loose(Thing x, y) { return 'thing, any'; }
loose(Box x, y) { return 'box, any; ' + inherited(x, y); }

last(Thing x) { return inherited(x); }

main(args)
{
    attempt({: chain(Chest)}); // expect: 'box thing'
    attempt({: swap(Box)}); // expect: 'thing'
    attempt({: rest(Box)}); // expect: 'box, more; thing, more'
    attempt({: loose(Box, Lid)}); // expect: 'box, any; thing, any'
    attempt({: last(Box)}); // expect: 'No inherited multi-method for "" (1 arguments(s))'
}
