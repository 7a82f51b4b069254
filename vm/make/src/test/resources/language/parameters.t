#include "show.h"

optional(a, b?, c = seen('default', a + 1)) { return [argcount, a, b, c]; }
rest(a, b?, [others]) { return [a, b, others]; }
unnamed(a, ...) { return getArg(argcount); }
named(x:, y:?, z: = 7, w: = seen('default', x * 2)) { return [x, y, z, w]; }
indirect() { return named(); }
captured(a, b = 2, c: = 3, [d]) { return ({: [a, b, c, d]}); }

class Base: object
    construct([values]) { given = values; }
    given = nil
    list([values]) { return values; }
;

derived: Base
    list([values]) { return inherited(0, values..., 9); }
    explicit([values]) { return inherited Base.list(values...); }
    handOver([values]) { return delegated Base.list(values..., values...); }
;

main(args)
{
    show(optional(1));                        // expect: default [1, 1, nil, 2]
    show(optional(1, 2, nil));                // expect: [3, 1, 2, nil]
    show(rest(1), rest(1, 2, 3, 4));          // expect: [1, nil, []] [1, 2, [2, 3, 4]]
    show(unnamed(1, 2, 3));                   // expect: 3
    show(named(x: 1));                        // expect: default [1, nil, 7, 2]
    show(named(w: nil, z: 3, y: 2, x: 1));    // expect: [1, 2, 3, nil]
    show(indirect(x: 5, w: 6));               // expect: [5, nil, 7, 6]
    show(captured(1)(), captured(1, 4, 6, c: 5)()); // expect: [1, 2, 3, []] [1, 4, 5, [4, 6]]

    local pair = [1, 2], f = rest, p = &list;
    show(f(pair..., 3));                      // expect: [1, 2, [2, 3]]
    show(new Base(0, pair...).given);         // expect: [0, 1, 2]
    show(derived.(p)(pair...));               // expect: [0, 1, 2, 9]
    show(derived.explicit(pair...));          // expect: [1, 2]
    show(derived.handOver(pair...));          // expect: [1, 2, 1, 2]
    show(max(pair...));                       // expect: 2
}
