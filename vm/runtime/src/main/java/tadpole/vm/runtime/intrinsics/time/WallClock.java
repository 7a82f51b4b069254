package tadpole.vm.runtime.intrinsics.time;

import java.time.LocalDate;
import java.time.temporal.IsoFields;

/** What the clocks and calendars of some zone show, as milliseconds since they showed the start of 1970. */
record WallClock(long millis) {
    static final int SECOND = 1000;
    static final int MINUTE = 60 * SECOND;
    static final int HOUR = 60 * MINUTE;
    static final int DAY = 24 * HOUR;

    /** A field that is out of range carries into the larger ones. */
    static WallClock of(long epochDay, long hour, long minute, long second, long milli) {
        return new WallClock(epochDay * DAY + hour * HOUR + minute * MINUTE + second * SECOND + milli);
    }

    static WallClock midnight(long epochDay) {
        return of(epochDay, 0, 0, 0, 0);
    }

    long epochDay() {
        return Math.floorDiv(millis, DAY);
    }

    int millisOfDay() {
        return Math.floorMod(millis, DAY);
    }

    int hour() {
        return millisOfDay() / HOUR;
    }

    int minute() {
        return millisOfDay() % HOUR / MINUTE;
    }

    int second() {
        return millisOfDay() % MINUTE / SECOND;
    }

    int milli() {
        return millisOfDay() % SECOND;
    }

    /** 1 for Sunday to 7 for Saturday. */
    int weekday() {
        return CalendarSystem.weekday(epochDay());
    }

    /** 1 for Monday to 7 for Sunday. */
    int isoWeekday() {
        return LocalDate.ofEpochDay(epochDay()).getDayOfWeek().getValue();
    }

    int isoWeek() {
        return LocalDate.ofEpochDay(epochDay()).get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
    }

    int isoYear() {
        return LocalDate.ofEpochDay(epochDay()).get(IsoFields.WEEK_BASED_YEAR);
    }
}
