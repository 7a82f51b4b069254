package tadpole.vm.runtime.intrinsics.time;

/**
 * A change of the clocks that happens every year, with the setting that it brings in.
 *
 * @param day of the month; of the year if it is past the end of January
 * @param weekday 1 for Sunday to 7 for Saturday; 0 for a fixed day
 * @param clock what {@code time} is read on: 'w' for the wall clock, 's' for standard time, 'u' for universal time
 */
record YearlyRule(
        String abbreviation,
        int standardOffset,
        int saving,
        int month,
        Kind kind,
        int day,
        int weekday,
        int time,
        char clock) {

    /** How the day is found, with the number that {@code getRules} gives for it. */
    enum Kind {
        FIXED_DAY(0),
        LAST_WEEKDAY(1),
        WEEKDAY_ON_OR_AFTER(2);

        final int code;

        Kind(int code) {
            this.code = code;
        }
    }

    int offset() {
        return standardOffset + saving;
    }

    /** What the rule's clock shows when the rule fires. */
    long firesAt(int year) {
        CalendarSystem calendar = CalendarSystem.GREGORIAN;
        long epochDay =
                switch (kind) {
                    case FIXED_DAY -> calendar.epochDay(year, month, day);
                    case LAST_WEEKDAY -> CalendarSystem.onOrBefore(calendar.epochDay(year, month + 1L, 0), weekday);
                    case WEEKDAY_ON_OR_AFTER -> CalendarSystem.onOrAfter(calendar.epochDay(year, month, day), weekday);
                };
        return WallClock.midnight(epochDay).millis() + time;
    }

    String describe() {
        String monthName = DateLocale.DEFAULT.name(DateLocale.MONTH_ABBREVIATIONS, month - 1);
        String weekdayName = DateLocale.DEFAULT.name(DateLocale.WEEKDAY_ABBREVIATIONS, weekday - 1);
        return switch (kind) {
            case FIXED_DAY -> (day > 31 ? "DOY" : monthName) + " " + day;
            case LAST_WEEKDAY -> monthName + " last " + weekdayName;
            case WEEKDAY_ON_OR_AFTER -> monthName + " " + weekdayName + ">=" + day;
        };
    }
}
