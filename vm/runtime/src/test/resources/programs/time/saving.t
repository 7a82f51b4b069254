/* Numbers, dates, zones and the locale's words come back from a saved game. */
#include "../prelude.h"

kept: object values = nil;

main(args)
{
    Date.setLocaleInfo(DateMonthNames, 'janvier,fevrier,mars');
    local pacific = new TimeZone('PST-8'), here = new TimeZone();
    kept.values = [new BigNumber('-0.001250'), new Date(-44, 3, 15, 1, 2, 3, 4, 0), pacific, here];
    saveGame('kept.t3v');
    Date.setLocaleInfo(DateMonthNames, nil);
    kept.values = nil;
    restoreGame('kept.t3v');

    local values = kept.values;
    show(values[1], values[1].getPrecision());                    // expect: -.00125 4
    show(values[2].formatDate('%d %B %Y %T.%N %z', values[3]));   // expect: 14 mars -0044 17:02:03.004 PST
    show(values[4].getNames() == new TimeZone().getNames());      // expect: true
}
