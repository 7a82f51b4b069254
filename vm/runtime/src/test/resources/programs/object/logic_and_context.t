/* Logical and bitwise operators on values that the compiler cannot fold, and closures that take on a method's context. */
#include "../prelude.h"

class Base: object
    name() { return 'base'; }
;

derived: Base
    size = 3
    name() { return ({: [inherited(), targetprop == &name, targetobj == derived, definingobj == derived, size]}); }
    scaler() { return ({x: x * size}); }
;

both(a, b) { return a && b; }
either(a, b) { return a || b; }
bits(a, b) { return [a | b, a & b, a ^ b, ~a]; }

countDown(n)
{
    local turns = 0;
    do ++turns; while (--n);
    return turns;
}

main(args)
{
    for (local i = 0; i < 2; ++i)
        show(both(1, 2), both(0, 2), both(true, nil), either(0, nil), either(nil, 5), either(7, nil));
    // expect: true nil nil nil true true
    // expect: true nil nil nil true true
    show(bits(12, 10), countDown(5)); // expect: [14,8,6,-13] 5
    show((derived.name())(), (derived.scaler())(4)); // expect: [base,true,true,true,3] 12
}
