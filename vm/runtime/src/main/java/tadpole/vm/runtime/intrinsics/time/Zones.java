package tadpole.vm.runtime.intrinsics.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** Finds the zone that a program means. */
final class Zones {
    /** Matches {@code +8}, {@code GMT-0830}, {@code UTC+8:30:15} and the like. */
    static final Pattern OFFSET =
            Pattern.compile("(?i:UTC|GMT|Z)?([+-])(\\d{1,2}?)(?::?([0-5]\\d))?(?::?([0-5]\\d))?(?!\\d)");

    private static final int FARTHEST_OFFSET_SECONDS = 100 * 3600;

    private Zones() {}

    /** Read only when a program names a zone. */
    private static final class Database {
        static final Map<String, String> NAMES_IN_ANY_CASE = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

        static {
            for (String name : ZoneId.getAvailableZoneIds()) {
                NAMES_IN_ANY_CASE.put(name, name);
            }
        }
    }

    static Zone local(Vm vm) {
        ZoneId id = vm.host().timeZone();
        return id.normalized() instanceof ZoneOffset offset ? atOffset(offset.getTotalSeconds()) : new DatabaseZone(id);
    }

    /** A time zone argument: a TimeZone, a name, seconds east of Greenwich, or nil for the local zone. */
    static Zone of(Vm vm, long value) {
        TimeZoneObject object = vm.objectAs(value, TimeZoneObject.class);
        return object != null ? object.zone(vm) : value == Value.NIL ? local(vm) : describedBy(vm, value);
    }

    /** The zone for a name or a number of seconds. */
    static Zone describedBy(Vm vm, long value) {
        if (Value.isString(value)) {
            Zone zone = named(vm, vm.string(value));
            if (zone == null) {
                throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED)
                        .explained("no time zone is called '" + vm.string(value) + "'");
            }
            return zone;
        }
        BigNumber seconds = BigNumber.from(vm, value);
        if (seconds == null) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE)
                    .explained("a time zone is given by its name or its offset");
        } else if (Math.abs((long) seconds.toInt()) > FARTHEST_OFFSET_SECONDS) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED)
                    .explained("a time zone's offset is in seconds, up to 100 hours");
        }
        return atOffset(seconds.toInt());
    }

    static @Nullable Zone named(Vm vm, String name) {
        Matcher offset = OFFSET.matcher(name);
        if (offset.matches()) {
            return atOffset(offset);
        } else if (name.equalsIgnoreCase("UTC") || name.equalsIgnoreCase("GMT") || name.equalsIgnoreCase("Z")) {
            return atOffset(0);
        }
        Zone zone = inDatabase(name);
        zone = zone != null ? zone : abbreviated(vm, name);
        return zone != null ? zone : PosixZones.parse(name);
    }

    static @Nullable Zone inDatabase(String name) {
        String id = Database.NAMES_IN_ANY_CASE.get(name);
        return id == null ? null : new DatabaseZone(ZoneId.of(id));
    }

    static @Nullable Zone abbreviated(Vm vm, String abbreviation) {
        return ZoneAbbreviations.find(
                abbreviation, local(vm).offsetAt(vm.host().now().toEpochMilli()));
    }

    /** The zone for a match of {@link #OFFSET}. */
    static Zone atOffset(Matcher offset) {
        int seconds = 0;
        for (int group = 2; group <= 4; group++) {
            seconds = seconds * 60 + (offset.group(group) == null ? 0 : Integer.parseInt(offset.group(group)));
        }
        return atOffset(offset.group(1).equals("-") ? -seconds : seconds);
    }

    static Zone atOffset(int seconds) {
        int size = Math.abs(seconds);
        String name = "UTC"
                + (size == 0 ? "" : (seconds < 0 ? "-" : "+") + size / 3600)
                + (size % 3600 == 0 ? "" : String.format(Locale.ROOT, ":%02d", size / 60 % 60))
                + (size % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", size % 60));
        return CustomZone.fixed(name, seconds * WallClock.SECOND);
    }
}
