#include "show.h"

values: object
    sum = 2 + 3 * 4
    words = 'a' + 'b' + 1
    list = [1, 2, 3] - 2 + [4]
    picked = [5, 6][2]
    wide = 2147483647 + 1
    narrow = 2147483648 - 1
    real = 1.25 * 2 + 0.1
    bits = (1 << 33) | (-1 >>> 28) ^ 1
    known = (defined(values) ? 'yes' : missing.name)
    unknown = (defined(missing) && missing.name)
    reference = __objref(missing)
;

main(args)
{
    local all = [&sum, &words, &list, &picked, &wide, &narrow, &real, &bits, &known, &unknown, &reference];
    show(all.mapAll({p: values.(p)})); // expect: [14, ab1, [1, 3, 4], 6, 2147483648, 2147483647, 2.6, 14, yes, nil, nil]
    show(all.indexWhich({p: values.propType(p) == TypeCode}));  // expect: nil
    show(dataType(values.narrow) == TypeInt);                   // expect: true
    show(-7 / 2, -7 % 2, -8 >> 1, ~5, !0, 1.0 == 1, 'a' < 'b'); // expect: -3 -1 -4 -6 true true true
    show(1.000 / 8);                                            // expect: .125

    if (defined(missing))
        missing.run();
    else
        show(__objref(values) == values);                       // expect: true
}
