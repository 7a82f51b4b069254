/* Reading written dates, with 4 March 2012 as today. */
#include "../prelude.h"

parse(text, formats?) { return Date.parseDate(text, formats, new Date(2012, 3, 4, 0), 0); }

read([texts])
{
    show(texts.mapAll(function(text) {
        local parsed = parse(text);
        return parsed == nil ? nil : parsed[1].formatDate('%FT%T.%N', 0);
    })...);
}

main(args)
{
    read('8/15/61', '8/15/62', '5/99');
    // expect: 2061-08-15T00:00:00.000 1962-08-15T00:00:00.000 1999-05-01T00:00:00.000
    read('March 5th, 95 BC', '22DEC78', 'AD 9 VI 10');
    // expect: -0094-03-05T00:00:00.000 1978-12-22T00:00:00.000 0009-06-10T00:00:00.000
    read('Dec 0', 'sept 5', '1978');
    // expect: 2012-11-30T00:00:00.000 2012-09-05T00:00:00.000 1978-01-01T00:00:00.000
    read('1999-W07-3', '2011.072', '-0005-11-10');
    // expect: 1999-02-17T00:00:00.000 2011-03-13T00:00:00.000 -0005-11-10T00:00:00.000
    read('3:15:10.1235 p.m.', '12 am', 'T23:01');
    // expect: 2012-03-04T15:15:10.124 2012-03-04T00:00:00.000 2012-03-04T23:01:00.000
    read('2011-05-15T11:22:33.44-06:00', '7/Jul/2011:15:31:07 +0800', '@86400');
    // expect: 2011-05-15T17:22:33.440 2011-07-07T07:31:07.000 1970-01-02T00:00:00.000
    read('10,500 AD Jan 3', '2012-3-4, 10:00 GMT+8');
    // expect: 10500-01-03T00:00:00.000 2012-03-04T02:00:00.000
    read('13/4/2012', '13:05PM', 'Jan 2st', '2012367', 'soon');
    // expect: nil nil nil nil nil

    local parsed = parse('4th of 2012 at 3 pm', ['ddth _ \\o \\f _ y _ \\a \\t', nil]);
    show(parsed[2], parsed[3], parsed[4].length(), parsed[5]);
    // expect: nil nil 2 [nil,2012,nil,4th,nil,nil,pm,3,nil,nil,nil,nil,nil]
    parsed = parse('10:00 +0830');
    show(parsed[2].getNames(), parsed[3], parsed[4]);
    // expect: [UTC+8:30] 30600 [h : mi,tz]
    show(Date.parseJulianDate('October 4, 1582', nil, nil, 0)[1].getDate(0));
    // expect: [1582,10,14,5]

    Date.setLocaleInfo(DateParseFilter, 'eu');
    read('13/4/2012', '4.5.2012');
    // expect: 2012-04-13T00:00:00.000 2012-05-04T00:00:00.000
    showError({: new Date('soon') });
    // expect: error 2306
}
