/* Making, reading and moving Dates. Each names its zone, so that the computer's does not matter. */
#include "../prelude.h"

utc(date) { return date.formatDate('%FT%T.%N', 0); }

main(args)
{
    local date = new Date(2012, 3, 4, 5, 6, 7, 8, 'UTC');
    show(utc(date), utc(new Date(2012, 14, 0, -3600)), utc(new Date(1.5, 'U')), utc(new Date(2455000, 'J')));
    // expect: 2012-03-04T05:06:07.008 2013-01-31T01:00:00.000 1970-01-01T00:00:01.500 2009-06-17T12:00:00.000
    show(date.getDate(0), date.getDate('UTC-8'), date.getJulianDate(0), date.getClockTime('+0130'));
    // expect: [2012,3,4,1] [2012,3,3,7] [2012,2,20,1] [6,36,7,8]
    show(new Date(2010, 1, 3, 0).getISOWeekDate(0), date.getJulianDay());
    // expect: [2009,53,7] 2455990.7125811111111111111111111
    show(utc(date + 30), utc(date - 0.25), date - (date - 1.25));
    // expect: 2012-04-03T05:06:07.008 2012-03-03T23:06:07.008 1.25
    show(date == date + 0, date < date + 1, date == 1, date.compareTo(date + 1) < 0);
    // expect: true true nil true
    show(utc(new Date(2011, 1, 31, 0).addInterval([1, 1, 1, 1.5, 2, 3.25])));
    // expect: 2012-03-03T01:32:03.250
    show([1, 2, -1, -2].mapAll({which: date.findWeekday(3, which, 0).getDate(0)}));
    // expect: [[2012,3,6,3],[2012,3,13,3],[2012,2,28,3],[2012,2,21,3]]

    show(date.formatDate('%a %A %u %w %d %t %j %U %W %V %b %B %m %y %Y %C %G', 0));
    // expect: Sun Sunday 7 0 04 4th 064 10 09 09 Mar March 03 12 2012 20 2012
    show(date.formatDate('%H %I %M %S %P %p %r %R %X %z %Z %s %% %q', -8 * 3600));
    // expect: 21 09 06 07 PM pm 9:06:07 PM 21:06 21:06:07 UTC-8 -0800 1330837567 % %q
    show(date.formatDate('%c|%D|%x|%#d|% d|%&Y|%e|%-e|%E', 0));
    // expect: Sun Mar 4 05:06:07 2012|03/04/12|03/04/2012|4| 4|MMXII|2012 AD|AD 2012|AD 2012
    show(new Date(-5, 3, 4, 0).formatDate('%Y %e %E', 0), new Date(1582, 10, 15, 0).formatJulianDate('%F', 0));
    // expect: -0005 6 BC 6 BC 1582-10-05

    local eastern = new TimeZone('EST-5EDT,M3.2.0,M11.1.0');
    show(date.formatDate('%R %z', eastern), (date + 10).formatDate('%R %z', eastern));
    // expect: 00:06 EST 01:06 EDT
    show(eastern.getRules()[2]);
    // expect: [EST,-18000000,0,Nov Sun>=1,11,2,1,1,7200000,w]
    show(utc(eastern.getHistory(date)[1]), eastern.getHistory(), new TimeZone(5415).getNames());
    // expect: 2011-11-06T06:00:00.000 [[nil,-18000000,0,EST]] [UTC+1:30:15]

    Date.setLocaleInfo(DateMonthNames, 'janvier,fevrier,mars', DateOrdSuffixes, 'er,e');
    savepoint();
    Date.setLocaleInfo(['uno,dos,tres']);
    show(date.formatDate('%t %B', 0));
    // expect: 4e tres
    undo();
    show(date.formatDate('%t %B', 0));
    // expect: 4e mars

    showError({: date + nil });
    // expect: error 2004
    showError({: date < 1 });
    // expect: error 2009
    showError({: new Date(1, 2) });
    // expect: error 2304
    showError({: date.getDate('Nowhere') });
    // expect: error 2306
    showError({: date.findWeekday(8, 1) });
    // expect: error 2306
    showError({: Date.setLocaleInfo(15, 'x') });
    // expect: error 2015
}
