#include "../prelude.h"

/* Draws enough to take each generator through more than one refill. */
thousandth()
{
    for (local i = 1; i < 1000; ++i)
        rand();
    return rand();
}

repeatsFromState()
{
    local state = randomize(nil);
    local first = thousandth();
    randomize(RNG_ISAAC, 0);
    randomize(state);
    return thousandth() == first;
}

main(args)
{
    show(rand(), rand(1000), rand(['a', 'b', 'c']), rand([]), thousandth()); // expect: -1733898005 193 a nil 915054878
    show(rand('aAczdxX'), rand('(d|"q"){3,5}%-[a-c]+z*d?')); // expect: wIgW305 qq0qq-bbcccabccCux763
    for (local id = RNG_ISAAC; id <= RNG_MT19937; ++id)
    {
        randomize(id, 5);
        local fromNumber = thousandth();
        randomize(id, 'a seed');
        local fromText = thousandth();
        show(fromNumber, fromText, repeatsFromState());
    }
    // expect: -958416581 1464175517 true
    // expect: 935229469 1091679609 true
    // expect: 894217195 -1884417506 true
    showError({: randomize(4)}); // expect: error 2306
}
