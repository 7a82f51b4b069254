#include "show.h"

#define ZEROS BignumKeepTrailingZeros

main(args)
{
    local number = 3.25, small = 0.00123, large = 1234.5678;
    show(number.formatString(5, ZEROS, nil, 0), number.formatString(nil, ZEROS, nil, 0)); // expect: 3 3
    show(number.formatString(5, ZEROS | BignumPoint, nil, 0), large.formatString(3, ZEROS, nil, 0)); // expect: 3.0000 1e3
    show(number.formatString(5, ZEROS), number.formatString(5, ZEROS, nil, 2)); // expect: 3.2500 3.2500
    show(number.formatString(5, ZEROS, nil, 4), number.formatString(5, ZEROS | BignumExp, nil, 4)); // expect: 3.250000 3.250000e0
    show(number.formatString(1, 0, nil, 2), large.formatString(1, 0, nil, 2)); // expect: 3. 1.e3
    show(small.formatString(5, 0, nil, 2), small.formatString(5, BignumMaxSigDigits, nil, 2)); // expect: .00 .0012
    show(small.formatString(nil, BignumMaxSigDigits, nil, 6)); // expect: .00123000
}
