/* Operators on integers and BigNumbers: values, precisions and errors. */
#include "../prelude.h"

/* Keeps the compiler from working the expression out. */
id(value) { return value; }

precise(number) { return toString(number) + '/' + number.getPrecision(); }

main(args)
{
    show(precise(id(1.7) * 0.25), precise(id(1.9) * 0.25), precise(id(7.25e3) + 127.));
    // expect: .42/2 .48/2 7380/3
    show(precise(id(1.5) + 3), precise(id(3) + 1.5), precise(id(1) / 3.0), precise(id(1.0) - 1.0));
    // expect: 4.5/32 4.5/10 .3333333333/10 0/2
    show(precise(id(2000000000) + id(2000000000)), precise(id(65536) * id(65536)));
    // expect: 4000000000/10 4294967296/20
    show(precise(-id(-2147483647 - 1)), id(-65536) * id(32768));
    // expect: 2147483648/10 -2147483648
    show(id(-7) / 2, id(-7) % 2, id(5) << id(33), id(-5) >> id(32), id(-5) >>> id(-1));
    // expect: -3 -1 10 -5 1
    show(id(1) == 1.0, id(1.0) == 1, id(1.50) == 1.5, id(1) < 1.5, id(1.5) < 1, id(1.5) == 'a');
    // expect: true true true true nil nil
    show(id(true) ^ id(3), id(nil) ^ id(3), id(6) ^ id(3));
    // expect: nil true 5

    local table = new LookupTable();
    table[1.50] = 'found';
    show(table[1.5], table[2.4]);
    // expect: found nil

    showError({: id(1.5) / id(0) });
    // expect: error 2008
    showError({: id(1.5) - id(nil) });
    // expect: error 2007
    showError({: id(1.5) * id(nil) });
    // expect: error 2003
    showError({: id(2) * id(nil) });
    // expect: error 2004
    showError({: id(2) % id(1.5) });
    // expect: error 2032
    showError({: id(1.5) < id('a') });
    // expect: error 2009
    showError({: id(true) ^ id('a') });
    // expect: error 2006
    showError({: id(3) ^ id('a') });
    // expect: error 2035
}
