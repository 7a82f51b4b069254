#include "../prelude.h"

main(args)
{
    show(sprintf('%d %+d %05d %_*5d %-_*5d %.4d', 1, 2, 3, 4, 5, -6)); // expect: 1 +2 00003 ****4 5**** -0006
    show(sprintf('%x %#X %#o %b %u %,d', 255, 255, 8, 5, -1, 1234567)); // expect: ff 0XFF 010 101 4294967295 1,234,567
    show(sprintf('%d %d %d %x', '12.6', true, 2.5, -255.0)); // expect: 13 1 2 -ff
    show(sprintf('%r %R %R', 1994, 4, 5000)); // expect: mcmxciv IV 5000
    show(sprintf('%f %.2f %#.0f', 1.5, 0.125, 3)); // expect: 1.500000 0.12 3.
    show(sprintf('%e %.2E', 12345.678, 0.00012)); // expect: 1.234568e+004 1.20E-004
    show(sprintf('%g %g %g', 123456.7, 1234567, 0.00001)); // expect: 123457 1.23457e+006 1e-005
    show(sprintf('%s %.2s %c%c', [1, 2], 'abc', 65, 'xy')); // expect: 1,2 ab Ax
    show(sprintf('%[2]d %d %d %d %% %q %', 1, 2)); // expect: 2 1 2 0 % %q %
    showError({: sprintf('%d', [])}); // expect: error 2042
    showError({: sprintf('%c', 70000)}); // expect: error 2023
}
