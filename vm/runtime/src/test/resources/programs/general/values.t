#include "../prelude.h"

second(...) { return getArg(2); }

main(args)
{
    show(toInteger(' - 12x'), toInteger('ffffffff', 16), toInteger('-A1C', 12)); // expect: -12 -1 -121
    show(toInteger(' true '), toInteger(nil), toInteger('1.9'), toInteger(2.6)); // expect: 1 0 1 3
    showError({: toInteger('2147483648')}); // expect: error 2023
    showError({: toInteger([])}); // expect: error 2019
    show(toNumber('1.25'), toNumber('2147483648'), dataType(toNumber('7e')) == TypeInt); // expect: 1.25 2147483648 true

    show(max(1, 3, 2), min('b', 'a'), max([4, 6, 5]), abs(-3), abs(-1.5), sgn(-9)); // expect: 3 a 6 3 1.5 -1
    showError({: max([])}); // expect: error 2306
    show(makeString('ab', 2), makeString([65, 66]), makeString(67, 3), makeList(1, 2)); // expect: abab AB CCC [1,1]
    showError({: makeString('a', -1)}); // expect: error 2306

    local plainParams = getFuncParams(second), closureParams = getFuncParams({a, b?: a});
    show(second(7, 8), plainParams, closureParams); // expect: 8 [0,0,true] [1,1,nil]
    showError({: second(1)}); // expect: error 2306
    show(getTime().length(), getTime(GetTimeTicks) >= 0); // expect: 9 true
}
