package tadpole.vm.runtime.intrinsics.time;

import java.time.LocalDate;

/** The two calendars, each extended without limit both ways. Days are counted from 1970-01-01 Gregorian. */
enum CalendarSystem {
    GREGORIAN,
    JULIAN;

    /** Beyond any Date, and within what {@link LocalDate} can hold. */
    private static final int FARTHEST_YEAR = 100_000_000;

    // The calendars have the same leap years from 2000 to 2003, so those years stand for any four Julian ones.
    private static final int MODEL_YEAR = 2000;
    private static final long MODEL_START = LocalDate.of(MODEL_YEAR, 1, 1).toEpochDay();
    private static final int JULIAN_LAG_IN_MODEL = 13;
    private static final int DAYS_IN_FOUR_YEARS = 4 * 365 + 1;

    /** A date as one calendar names it. The year before 1 is 0. */
    record Day(int year, int month, int day) {}

    /** A month or day that is out of range carries into the neighbouring ones. */
    long epochDay(long year, long month, long day) {
        long carriedYear = year + Math.floorDiv(month - 1, 12);
        int monthOfYear = Math.floorMod(month - 1, 12) + 1;
        if (Math.abs(carriedYear) > FARTHEST_YEAR) {
            throw DateObject.outOfRange();
        } else if (this == GREGORIAN) {
            return LocalDate.of((int) carriedYear, monthOfYear, 1).toEpochDay() + day - 1;
        }
        long cycles = Math.floorDiv(carriedYear - MODEL_YEAR, 4);
        return GREGORIAN.epochDay(carriedYear - cycles * 4, monthOfYear, day)
                + cycles * DAYS_IN_FOUR_YEARS
                + JULIAN_LAG_IN_MODEL;
    }

    Day dayOf(long epochDay) {
        if (this == GREGORIAN) {
            LocalDate date = LocalDate.ofEpochDay(epochDay);
            return new Day(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
        }
        long days = epochDay - JULIAN_LAG_IN_MODEL - MODEL_START;
        Day model = GREGORIAN.dayOf(MODEL_START + Math.floorMod(days, DAYS_IN_FOUR_YEARS));
        return new Day(model.year() + 4 * (int) Math.floorDiv(days, DAYS_IN_FOUR_YEARS), model.month(), model.day());
    }

    /** 1 for Sunday to 7 for Saturday. */
    static int weekday(long epochDay) {
        return Math.floorMod(epochDay + 4, 7) + 1;
    }

    static long onOrAfter(long epochDay, int weekday) {
        return epochDay + Math.floorMod(weekday - weekday(epochDay), 7);
    }

    static long onOrBefore(long epochDay, int weekday) {
        return onOrAfter(epochDay - 6, weekday);
    }
}
