#include "../prelude.h"

class Oops: Exception;

class Money: object
    construct(n) { cents = n; }
    cents = 0
    nick = ('$' + cents)
    operator +(other) { return new Money(cents + other); }
    operator negate() { return new Money(-cents); }
    operator [](i) { return cents * i; }
    operator []=(i, value) { return new Money(i * value); }
;

cleanly(log, fail)
{
    try
    {
        if (fail)
            throw new Oops();
        return 'returned';
    }
    finally { log.append('cleaned'); }
}

counter()
{
    local count = 0;
    return ({: ++count });
}

label(text, prefix:, suffix: = '.') { return prefix + text + suffix; }
spread(a, [rest]) { return [a, rest, argcount]; }

kindOf(value)
{
    switch (value)
    {
    case 1: case 2: return 'small';
    case 'one':     return 'word';
    case [1, 2]:    return 'list';
    default:        return 'other';
    }
}

main(args)
{
    local log = new Vector();
    show(cleanly(log, nil), log);                       // expect: returned #[cleaned]
    try { [1].forEach({x: cleanly(log, true) }); }
    catch (Oops oops) { show('caught', log.length()); } // expect: caught 2

    local first = counter(), second = counter();
    first();
    show(first(), second());                            // expect: 2 1

    show(label('b', prefix: 'a'), label('b', suffix: '!', prefix: 'x')); // expect: ab. xb!
    show(spread(1), spread([1, 2, 3, 4]...));           // expect: [1,[],1] [1,[2,3,4],4]
    show(kindOf(2), kindOf('o' + 'ne'), kindOf([1] + 2), kindOf(nil)); // expect: small word list other

    local purse = new Money(5);
    purse += 3;
    ++purse;
    show(purse, -purse, purse[2]);                      // expect: $9 $-9 18
    purse[2] = 4;
    show(purse);                                        // expect: $8

    local big = 2147483647, zero = 0;
    show(big - 1, -7 / (zero + 2), -7 % (zero + 2));    // expect: 2147483646 -3 -1
    showError({: big / zero });                         // expect: error 2008
    showError({: purse * 2 });                          // expect: error 2024
}
