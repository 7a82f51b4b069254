/* Sorting makes the standard sequence of comparisons, which also decides the order of equal elements. */
#include "../prelude.h"

main(args)
{
    show([3, -1, 2].sort(), [3, -1, 2].sort(true), ['b', 'c', 'a'].sort(true), [2, 1.5, 1].sort(), [].sort());
    // expect: [-1,2,3] [3,2,-1] [c,b,a] [1,1.5,2] []
    show(new Vector([2, 3, 1]).sort(true, {a, b: a - b})); // expect: #[3,2,1]

    local calls = [];
    [4, 2, 5, 1, 3].sort(nil, function(a, b) { calls += a * 10 + b; return a - b; });
    show(calls); // expect: [43,13,23,53,53,23,12,45]

    show(List.generate({i: i}, 16).sort(nil, {a, b: a % 3 - b % 3}));
    // expect: [12,6,9,15,3,10,13,16,1,4,7,14,8,5,2,11]
    show(List.generate({i: i}, 16).sort(true, {a, b: 0})); // expect: [11,12,10,9,15,13,14,16,2,3,1,8,7,4,6,5]

    local seed = 1, digest = 0;
    local fickle = function(a, b)
    {
        digest = (digest * 31 + a * 7 + b) % 1000003;
        return (seed = seed * 75 % 65537) % 3 - 1;
    };
    for (local length = 0; length < 60; ++length)
        List.generate({i: i}, length).sort(nil, fickle).forEach({x: digest = (digest * 3 + x) % 1000003});
    show(digest); // expect: 573718

    showError({: [1, 'a'].sort()}); // expect: error 2009
    showError({: [1, 2].sort(nil, {a, b: nil})}); // expect: error 2004
}
