package tadpole.vm.runtime.intrinsics.time;

import java.math.RoundingMode;
import tadpole.vm.runtime.intrinsics.number.RomanNumerals;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;

/** Writes one moment by the templates of {@code formatDate}. */
final class DateFormatter {
    private static final String FLAGS = "#&- \u0015";
    private static final char QUOTED_SPACE = '\u0015';
    private static final int JULIAN_DAY_PLACES = 10;

    /** A locale's formats may use each other, but nested deeper than this they must be circular. */
    private static final int DEEPEST_NESTING = 8;

    private final long moment;
    private final Zone zone;
    private final CalendarSystem calendar;
    private final DateLocale locale;
    private final WallClock clock;
    private final CalendarSystem.Day date;

    DateFormatter(long moment, Zone zone, CalendarSystem calendar, DateLocale locale) {
        this.moment = moment;
        this.zone = zone;
        this.calendar = calendar;
        this.locale = locale;
        clock = zone.clockAt(moment);
        date = calendar.dayOf(clock.epochDay());
    }

    String format(String template) {
        return format(template, 0);
    }

    private String format(String template, int depth) {
        if (depth > DEEPEST_NESTING) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("a date format of the locale refers to itself");
        }
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < template.length()) {
            char character = template.charAt(at++);
            int flagsStart = at;
            while (character == '%' && at < template.length() && FLAGS.indexOf(template.charAt(at)) >= 0) {
                at++;
            }
            if (character == '%' && at < template.length()) {
                out.append(field(template.charAt(at), new Style(template.substring(flagsStart, at)), depth));
                at++;
            } else {
                out.append(character);
            }
        }
        return out.toString();
    }

    private String field(char code, Style style, int depth) {
        int afternoon = clock.hour() / 12;
        return switch (code) {
            case 'a' -> locale.name(DateLocale.WEEKDAY_ABBREVIATIONS, clock.weekday() - 1);
            case 'A' -> locale.name(DateLocale.WEEKDAYS, clock.weekday() - 1);
            case 'u' -> style.number(clock.isoWeekday(), 1);
            case 'w' -> style.number(clock.weekday() - 1, 1);
            case 'd' -> style.number(date.day(), 2);
            case 't' -> style.number(date.day(), 1) + locale.ordinalSuffix(date.day());
            case 'j' -> style.number(dayOfYear(), 3);
            case 'J' -> julianDay(style.has('#'));
            case 'U' -> style.number((dayOfYear() + 7 - clock.weekday()) / 7, 2);
            case 'W' -> style.number((dayOfYear() + 7 - clock.isoWeekday()) / 7, 2);
            case 'V' -> style.number(clock.isoWeek(), 2);
            case 'b' -> locale.name(DateLocale.MONTH_ABBREVIATIONS, date.month() - 1);
            case 'B' -> locale.name(DateLocale.MONTHS, date.month() - 1);
            case 'm' -> style.number(date.month(), 2);
            case 'y' -> style.number(date.year() % 100, 2);
            case 'Y' -> style.number(date.year(), 4);
            case 'e' -> yearOfEra(style, style.has('-'));
            case 'E' -> yearOfEra(style, style.has('-') != (date.year() > 0));
            case 'C' -> style.number(date.year() / 100, 2);
            case 'g' -> style.number(clock.isoYear() % 100, 2);
            case 'G' -> style.number(clock.isoYear(), 4);
            case 'H' -> style.number(clock.hour(), 2);
            case 'I' -> style.number((clock.hour() + 11) % 12 + 1, 2);
            case 'M' -> style.number(clock.minute(), 2);
            case 'S' -> style.number(clock.second(), 2);
            case 'N' -> style.number(clock.milli(), 3);
            case 'P' -> locale.name(DateLocale.MERIDIANS, afternoon);
            case 'p' -> locale.name(DateLocale.MERIDIANS, afternoon + 2);
            case 'z' -> zone.periodAt(moment).abbreviation();
            case 'Z' -> offset(style);
            case 's' -> Long.toString(Math.floorDiv(moment, WallClock.SECOND));
            case 'r' -> format(locale.get(DateLocale.CLOCK_12_FORMAT), depth + 1);
            case 'R' -> format(locale.get(DateLocale.CLOCK_24_FORMAT), depth + 1);
            case 'T' -> format(locale.get(DateLocale.CLOCK_24_SECONDS_FORMAT), depth + 1);
            case 'X' -> format(locale.get(DateLocale.TIME_FORMAT), depth + 1);
            case 'c' -> format(locale.get(DateLocale.TIMESTAMP_FORMAT), depth + 1);
            case 'D' -> format(locale.get(DateLocale.SHORT_DATE_FORMAT), depth + 1);
            case 'x' -> format(locale.get(DateLocale.DATE_FORMAT), depth + 1);
            case 'F' -> format("%Y-%m-%d", depth);
            case '%' -> "%";
            default -> "%" + code;
        };
    }

    private int dayOfYear() {
        return (int) (clock.epochDay() - calendar.epochDay(date.year(), 1, 0));
    }

    private String julianDay(boolean wholeOnly) {
        return DateObject.julianDay(moment)
                .decimal()
                .setScale(wholeOnly ? 0 : JULIAN_DAY_PLACES, wholeOnly ? RoundingMode.FLOOR : RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    private String yearOfEra(Style style, boolean eraFirst) {
        String year = style.number(date.year() > 0 ? date.year() : 1 - date.year(), 1);
        String era = locale.name(DateLocale.ERAS, date.year() > 0 ? 0 : 1);
        return eraFirst ? era + " " + year : year + " " + era;
    }

    private String offset(Style style) {
        int offset = zone.offsetAt(moment);
        int minutes = Math.abs(offset) / WallClock.MINUTE;
        return (offset < 0 ? "-" : "+") + style.number(minutes / 60, 2) + new Style("").number(minutes % 60, 2);
    }

    /** The flags between the percent sign and the code. */
    private record Style(String flags) {
        boolean has(char flag) {
            return flags.indexOf(flag) >= 0;
        }

        String number(int number, int width) {
            if (has('&') && RomanNumerals.canWrite(number)) {
                return RomanNumerals.of(number);
            }
            String digits = Integer.toString(Math.abs(number));
            String filler = has(' ') ? " " : has(QUOTED_SPACE) ? String.valueOf(QUOTED_SPACE) : has('#') ? "" : "0";
            return (number < 0 ? "-" : "") + filler.repeat(Math.max(0, width - digits.length())) + digits;
        }
    }
}
