#include "show.h"

class Base: object
    name = 'base'
    describe(x) { return 'base ' + x; }
;

thing: Base
    name = 'thing'
    nameGetter() { return ({: name}); }
    describe(x)
    {
        local outer = function()
        {
            return ({: [inherited(x), definingobj == thing, targetprop == &describe]});
        };
        return outer()();
    }
;

other: Base name = 'other';

makeCounter(count)
{
    return function(by = 1) { return count += by; };
}

nest(a)
{
    return function(b)
    {
        local c = a * b;
        return function() { return ({d: [a++, b, c, d]}); };
    };
}

main(args)
{
    local one = makeCounter(0), two = makeCounter(10);
    one();
    show(one(5), two());                       // expect: 6 11

    local deep = nest(2)(3)();
    show(deep(4));                             // expect: [2, 3, 6, 4]
    show(deep(5));                             // expect: [3, 3, 6, 5]

    /* One call has one copy of each variable, however often a loop runs. */
    local getters = [];
    for (local i in 1..3)
        getters += {: i};
    show(getters.mapAll({f: f()}));            // expect: [4, 4, 4]

    show(thing.nameGetter()());                // expect: thing
    show(thing.describe('x'));                 // expect: [base x, true, true]

    local suffix = '!';
    other.setMethod(&shout, method() { return name + suffix; });
    suffix = '?';
    show(other.shout());                       // expect: other?

    show({n: n < 2 ? 1 : n * invokee(n - 1)}(5));  // expect: 120
    show({x: local y = x * 2, y + 1}(3));      // expect: 7

    /* A closure that captures nothing needs no object. */
    show(dataType({suffix: suffix}) == TypeFuncPtr, dataType({: suffix}) == TypeObject); // expect: true true
}
