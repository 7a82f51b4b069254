#charset "us-ascii"
#pragma once

/* Calendar dates, clock times and time zones. */

#include "systype.h"

/* A moment in time. "new Date()" is now. */
intrinsic class Date 'date/030000': Object
{
    static parseDate(text, format?, reference?, zone?);
    static parseJulianDate(text, format?, reference?, zone?);
    formatDate(format, zone?);
    formatJulianDate(format, zone?);
    compareTo(other);
    getDate(zone?);
    getJulianDay();
    getJulianDate(zone?);
    getISOWeekDate(zone?);
    getClockTime(zone?);
    addInterval(interval);
    findWeekday(weekday, occurrence, zone?);
    static setLocaleInfo(...);
}

/* The items of setLocaleInfo() */
#define DateMonthNames    0
#define DateMonthAbbrs    1
#define DateWeekdayNames  2
#define DateWeekdayAbbrs  3
#define DateAMPM          4
#define DateEra           5
#define DateParseFilter   6
#define DateOrdSuffixes   7
#define DateFmtTimestamp  8
#define DateFmtTime       9
#define DateFmtDate       10
#define DateFmtShortDate  11
#define DateFmt12Hour     12
#define DateFmt24Hour     13
#define DateFmt24HourSecs 14

/* A place's offsets from universal time. "new TimeZone()" is the local zone. */
intrinsic class TimeZone 'timezone/030000': Object
{
    getNames();
    getHistory(date?);
    getRules();
    getLocation();
}
