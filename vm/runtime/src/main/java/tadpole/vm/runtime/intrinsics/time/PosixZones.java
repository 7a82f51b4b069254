package tadpole.vm.runtime.intrinsics.time;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a zone such as {@code EST-5EDT,M3.2.0,M11.1.0}: the syntax of POSIX's TZ, but with east positive. */
final class PosixZones {
    private static final String TIME = "[+-]?\\d{1,2}(?::\\d\\d){0,2}";

    private static final Pattern ZONE = Pattern.compile("(?<standard>[A-Za-z]+)(?<offset>" + TIME + ")"
            + "(?:(?<daylight>[A-Za-z]+)(?<daylightOffset>" + TIME + ")?(?:,(?<start>[^,]+),(?<end>[^,]+))?)?");

    private static final Pattern RULE =
            Pattern.compile("(?:M(?<month>0?[1-9]|1[0-2])\\.(?<week>[1-5])\\.(?<weekday>[0-6])"
                    + "|(?<julian>J)?(?<day>\\d{1,3}))(?:/(?<time>" + TIME + "))?");

    private static final int LAST_WEEK = 5;
    private static final int COMMON_YEAR = 2001;

    private PosixZones() {}

    static @Nullable Zone parse(String text) {
        Matcher zone = ZONE.matcher(text);
        if (!zone.matches()) {
            return null;
        }
        String standard = zone.group("standard");
        int offset = millis(zone.group("offset"), 0);
        if (zone.group("start") == null) {
            return new CustomZone(text, standard, offset, List.of());
        }
        int saving = millis(zone.group("daylightOffset"), offset + WallClock.HOUR) - offset;
        YearlyRule start = rule(zone.group("start"), zone.group("daylight"), offset, saving);
        YearlyRule end = rule(zone.group("end"), standard, offset, 0);
        return start == null || end == null ? null : new CustomZone(text, standard, offset, List.of(start, end));
    }

    private static @Nullable YearlyRule rule(String text, String abbreviation, int offset, int saving) {
        Matcher rule = RULE.matcher(text);
        if (!rule.matches()) {
            return null;
        }
        int time = millis(rule.group("time"), 2 * WallClock.HOUR);
        if (rule.group("month") != null) {
            int month = Integer.parseInt(rule.group("month"));
            int week = Integer.parseInt(rule.group("week"));
            int weekday = Integer.parseInt(rule.group("weekday")) + 1;
            YearlyRule.Kind kind =
                    week == LAST_WEEK ? YearlyRule.Kind.LAST_WEEKDAY : YearlyRule.Kind.WEEKDAY_ON_OR_AFTER;
            int day = week == LAST_WEEK ? 0 : week * 7 - 6;
            return new YearlyRule(abbreviation, offset, saving, month, kind, day, weekday, time, 'w');
        }
        int day = Integer.parseInt(rule.group("day"));
        boolean skipsLeapDay = rule.group("julian") != null;
        if (day > 365 || (skipsLeapDay && day == 0)) {
            return null;
        }
        int month = skipsLeapDay ? LocalDate.ofYearDay(COMMON_YEAR, day).getMonthValue() : 1;
        int dayOfMonth = skipsLeapDay ? LocalDate.ofYearDay(COMMON_YEAR, day).getDayOfMonth() : day + 1;
        return new YearlyRule(abbreviation, offset, saving, month, YearlyRule.Kind.FIXED_DAY, dayOfMonth, 0, time, 'w');
    }

    private static int millis(@Nullable String time, int fallback) {
        if (time == null) {
            return fallback;
        }
        int total = 0;
        int unit = WallClock.HOUR;
        for (String part : time.split(":", -1)) {
            total += Math.abs(Integer.parseInt(part)) * unit;
            unit /= 60;
        }
        return time.startsWith("-") ? -total : total;
    }
}
