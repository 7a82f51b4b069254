package tadpole.vm.runtime.intrinsics.time;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What has been read from a written date so far. */
final class DateFields {
    /** In the order in which {@code parseDate} lists their text. */
    enum Field {
        /** 1 before Christ, and -1 after a minus sign. */
        ERA,
        YEAR,
        MONTH,
        DAY,
        DAY_OF_YEAR,
        /** Days from the Monday of the year's first ISO week. */
        WEEK,
        /** 1 after noon. */
        MERIDIAN,
        HOUR,
        MINUTE,
        SECOND,
        MILLISECOND,
        UNIX_TIME,
        ZONE
    }

    private static final int MONDAY = 2;

    private record Entry(long value, String text) {}

    private final Map<Field, Entry> entries = new EnumMap<>(Field.class);
    private @Nullable Zone zone;

    void put(Field field, long value, String text) {
        entries.put(field, new Entry(value, text));
    }

    void putZone(Zone named, String text) {
        zone = named;
        put(Field.ZONE, 0, text);
    }

    void putAll(DateFields later) {
        entries.putAll(later.entries);
        zone = later.zone != null ? later.zone : zone;
    }

    boolean has(Field field) {
        return entries.containsKey(field);
    }

    @Nullable
    String text(Field field) {
        Entry entry = entries.get(field);
        return entry == null ? null : entry.text();
    }

    @Nullable
    Zone zone() {
        return zone;
    }

    /** The moment that the fields name. What they leave out comes from the reference moment, or is the earliest. */
    long moment(CalendarSystem calendar, long referenceMoment, Zone referenceZone) {
        if (has(Field.UNIX_TIME)) {
            return get(Field.UNIX_TIME, 0) * WallClock.SECOND;
        }
        long hour = has(Field.MERIDIAN) ? get(Field.HOUR, 0) % 12 + 12 * get(Field.MERIDIAN, 0) : get(Field.HOUR, 0);
        long day = epochDay(
                calendar, calendar.dayOf(referenceZone.clockAt(referenceMoment).epochDay()));
        WallClock clock =
                WallClock.of(day, hour, get(Field.MINUTE, 0), get(Field.SECOND, 0), get(Field.MILLISECOND, 0));
        return (zone != null ? zone : referenceZone).momentOf(clock);
    }

    private long epochDay(CalendarSystem calendar, CalendarSystem.Day reference) {
        long year = year(reference.year());
        if (has(Field.WEEK)) {
            return CalendarSystem.onOrBefore(CalendarSystem.GREGORIAN.epochDay(year, 1, 4), MONDAY)
                    + get(Field.WEEK, 0);
        } else if (has(Field.DAY_OF_YEAR)) {
            return calendar.epochDay(year, 1, get(Field.DAY_OF_YEAR, 1));
        }
        long month = get(Field.MONTH, has(Field.YEAR) ? 1 : reference.month());
        return calendar.epochDay(
                year, month, get(Field.DAY, has(Field.YEAR) || has(Field.MONTH) ? 1 : reference.day()));
    }

    private long year(int referenceYear) {
        Entry year = entries.get(Field.YEAR);
        if (year == null) {
            return referenceYear;
        } else if (!has(Field.ERA) && year.text().length() <= 2) {
            int earliest = referenceYear - 50;
            return earliest + (long) Math.floorMod(year.value() - earliest, 100);
        }
        long era = get(Field.ERA, 0);
        return era > 0 ? 1 - year.value() : era < 0 ? -year.value() : year.value();
    }

    private long get(Field field, long fallback) {
        Entry entry = entries.get(field);
        return entry == null ? fallback : entry.value();
    }
}
