#include "../prelude.h"

lamp: object objToString() { return 'a lamp'; };
rock: object;
enum red;

services: object describe(value) { return 'type' + dataType(value); };
export services 'reflection.reflectionServices';
export describe 'reflection.valToSymbol';

main(args)
{
    local x = 'x';
    show(x + 1 + true + nil + lamp + [1, [2, nil]]); // expect: x1truea lamp1,2,nil
    show(concat(x, nil, [1, nil], 2.5), toString(nil)); // expect: x1,2.5 nil
    show(toString(rock), toString(red), toString(&describe), toString(main)); // expect: type5 type15 type6 type12
    show(toString(-1, 16), toString(-5, 2, true), toString(-5, 10, nil)); // expect: FFFFFFFF -101 4294967291
    show(toString(new Vector([35, 36]), 36), toString(-255.0, 16), toString(2.5, 16)); // expect: Z,10 -FF 2.5
    showError({: toString(1, 37)}); // expect: error 2306
}
