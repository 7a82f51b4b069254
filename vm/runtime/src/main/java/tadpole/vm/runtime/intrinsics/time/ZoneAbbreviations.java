package tadpole.vm.runtime.intrinsics.time;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The abbreviations, such as PDT, that people write after a time. Each stands for a fixed offset. */
final class ZoneAbbreviations {
    /** A meaning this near to the local offset is preferred to the westernmost one. */
    private static final int NEARBY = 3 * WallClock.HOUR;

    private ZoneAbbreviations() {}

    static @Nullable Zone find(String abbreviation, int localOffset) {
        String name = abbreviation.toUpperCase(Locale.ROOT);
        double[] meanings = hoursEast(name);
        for (double hours : meanings) {
            if (Math.abs(hours * WallClock.HOUR - localOffset) <= NEARBY) {
                return zone(name, hours);
            }
        }
        return meanings.length == 0 ? null : zone(name, meanings[0]);
    }

    private static Zone zone(String name, double hours) {
        return CustomZone.fixed(name, (int) (hours * WallClock.HOUR));
    }

    /** From west to east. */
    private static double[] hoursEast(String name) {
        return switch (name) {
            case "SST" -> hours(-11);
            case "HST" -> hours(-10);
            case "AKST", "HDT" -> hours(-9);
            case "PST", "AKDT" -> hours(-8);
            case "MST", "PDT" -> hours(-7);
            case "MDT" -> hours(-6);
            case "CST" -> hours(-6, 8);
            case "EST", "CDT" -> hours(-5);
            case "EDT" -> hours(-4);
            case "AST" -> hours(-4, 3);
            case "NST" -> hours(-3.5);
            case "ADT", "ART", "BRT" -> hours(-3);
            case "NDT" -> hours(-2.5);
            case "UTC", "UT", "GMT", "Z", "WET" -> hours(0);
            case "BST", "CET", "MET", "WAT", "WEST" -> hours(1);
            case "IST" -> hours(1, 5.5);
            case "CEST", "MEST", "CAT", "EET", "SAST" -> hours(2);
            case "EEST", "EAT", "IDT", "MSK" -> hours(3);
            case "PKT" -> hours(5);
            case "ICT", "WIB" -> hours(7);
            case "AWST", "HKT", "SGT", "WITA" -> hours(8);
            case "JST", "KST", "WIT" -> hours(9);
            case "ACST" -> hours(9.5);
            case "AEST", "CHST" -> hours(10);
            case "ACDT" -> hours(10.5);
            case "AEDT" -> hours(11);
            case "NZST" -> hours(12);
            case "NZDT" -> hours(13);
            default -> hours();
        };
    }

    private static double[] hours(double... meanings) {
        return meanings;
    }
}
