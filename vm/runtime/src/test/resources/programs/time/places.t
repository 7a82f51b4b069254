/* Zones that are known by a place or an abbreviation. */
#include "../prelude.h"

utc(date) { return date.formatDate('%F %R', 0); }

main(args)
{
    local newYork = new TimeZone('America/New_York');
    local summer = new Date('7-1-2012 12:00 America/New_York');
    show(utc(summer), summer.formatDate('%R %z %Z', newYork)); // expect: 2012-07-01 16:00 12:00 EDT -0400
    show(summer.formatDate('%R %z', 'europe/london'));         // expect: 17:00 BST
    show(utc(new Date('7/1/2011 12:00 PST')));                 // expect: 2011-07-01 20:00
    show(utc(new Date('2012-03-04T10:00:00Z')));               // expect: 2012-03-04 10:00
    show(utc(new Date('2010-1-1 America/Port-au-Prince')));    // expect: 2010-01-01 05:00

    /* A time that the clocks skipped or repeated is read by the new setting. */
    show(utc(new Date('2012-3-11 1:59', newYork)));            // expect: 2012-03-11 06:59
    show(utc(new Date('2012-3-11 2:01', newYork)));            // expect: 2012-03-11 06:01
    show(utc(new Date('2012-11-4 1:30', newYork)));            // expect: 2012-11-04 06:30
    show(utc(new Date('2012-11-4 2:00', newYork)));            // expect: 2012-11-04 07:00

    local period = newYork.getHistory(summer);
    show(utc(period[1]), period.sublist(2));     // expect: 2012-03-11 07:00 [-18000000,3600000,EDT]
    show(newYork.getHistory()[1]);               // expect: [nil,-17762000,0,LMT]
    show(new TimeZone('US/Eastern').getNames()[1]); // expect: America/New_York
    show(new TimeZone('Europe/London').getRules()[1]); // expect: [BST,0,3600000,Mar last Sun,3,1,0,1,3600000,u]

    local parsed = Date.parseDate('2012-1-1 Asia/Tokyo');
    show(parsed[2].getNames()[1], parsed[3]);    // expect: Asia/Tokyo nil
    showError({: new Date('6000000 Apr 1') });   // expect: error 2023
}
