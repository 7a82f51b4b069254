#charset "utf-8"
#include "../prelude.h"

main(args)
{
    local exact = new StringComparator(nil, true, nil);
    show(exact.matchValues('lamp', 'lamp'), exact.matchValues('Lamp', 'lamp'), exact.matchValues('lam', 'lamp'));
    // expect: 1 0 0

    local loose = new StringComparator(4, nil, [['é', 'e', 0x100, 0x200], ['æ', 'ae', 0x400, 0x800]]);
    show(loose.matchValues('LAMP', 'lamp'), loose.matchValues('lant', 'lantern')); // expect: 3 5
    show(loose.matchValues('lan', 'lantern'), loose.matchValues('lamps', 'lamp')); // expect: 0 0
    show(loose.matchValues('elan', 'élan'), loose.matchValues('Elan', 'élan'));    // expect: 513 259
    show(loose.matchValues('élan', 'elan'), loose.matchValues('Aeon', 'æon'));     // expect: 0 1027
    show(loose.matchValues('GROSS', 'groß'));                                      // expect: 3

    show(exact.calcHash('abcde'), loose.calcHash('ABCDE'));  // expect: 495 394
    show(loose.calcHash('æon') == loose.calcHash('AEON'));   // expect: true

    showError({: loose.calcHash(1)});                        // expect: error 2304
    showError({: new StringComparator(1, nil)});             // expect: error 2201
    showError({: new StringComparator(1, nil, [3])});        // expect: error 2304
    showError({: new StringComparator(1, nil, [['', 'a', 0, 0]])}); // expect: error 2306
}
