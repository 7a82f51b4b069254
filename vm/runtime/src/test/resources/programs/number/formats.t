/* formatString, on numbers of each size. */
#include "../prelude.h"

each([options])
{
    show([0.0, 0.00123, 0.000012345, 12.345, 999.96, -1234567.891].mapAll({x: x.formatString(options...)})...);
}

main(args)
{
    show(1.500, -0.5, 1.5e12, 1.5e-12, 1.5e100, 1.5e-120);
    // expect: 1.5 -.5 1500000000000 .0000000000015 1.5e100 1.5e-120
    each();
    // expect: 0 .001 .00001 12.345 999.96 -1234567.891
    each(3);
    // expect: 0 .001 1.23e-5 12.3 1e3 -1.23e6
    each(4, BignumLeadingZero);
    // expect: 0 0.001 0 12.34 1000 -1.235e6
    each(4, BignumMaxSigDigits);
    // expect: 0 .00123 .00001234 12.34 1000 -1.235e6
    each(8, BignumCompact);
    // expect: 0 .00123 1.2345e-5 12.345 999.96 -1234567.9
    each(6, BignumKeepTrailingZeros);
    // expect: 0.00000 .001230 .000012 12.3450 999.960 -1.23457e6
    each(3, BignumExp | BignumExpSign, nil, nil, 2);
    // expect: 0e+00 1.23e-03 1.23e-05 1.23e+01 1e+03 -1.23e+06
    each(nil, BignumSign | BignumPoint);
    // expect: +0. +.001 +.00001 +12.345 +999.96 -1234567.891
    each(nil, BignumCommas | BignumEuroStyle);
    // expect: 0 ,001 ,00001 12,345 999,96 -1.234.567,891
    each(nil, 0, nil, 2);
    // expect: 0.00 .00 .00 12.34 999.96 -1234567.89
    each(4, 0, nil, 2);
    // expect: 0.00 .00 1.23e-5 12.34 1.00e3 -1.24e6
    show([0.0, 12.345, 999.96, -1234567.891].mapAll({x: x.formatString(nil, BignumCommas, 5, 1, nil, '*#')})...);
    // expect: *#*#*0.0 *#*#12.3 *1,000.0 -1,234,567.9
    show('[' + (1.5).formatString(nil, BignumPosSpace) + ']');
    // expect: [ 1.5]
}
