package tadpole.vm.runtime.intrinsics.time;

import static tadpole.vm.runtime.intrinsics.time.CalendarSystem.GREGORIAN;
import static tadpole.vm.runtime.intrinsics.time.CalendarSystem.JULIAN;

import java.math.BigDecimal;
import java.util.Arrays;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.NativeFunction;
import tadpole.vm.runtime.core.NativeMethod;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** Date's methods. */
final class DateMethods {
    static final MethodTable TABLE = MethodTable.builder(DateObject.class)
            .addStatic(0, "parseDate", Arity.between(1, 4), parser(GREGORIAN))
            .addStatic(1, "parseJulianDate", Arity.between(1, 4), parser(JULIAN))
            .add(2, "formatDate", Arity.between(1, 2), formatter(GREGORIAN))
            .add(3, "formatJulianDate", Arity.between(1, 2), formatter(JULIAN))
            .add(4, "compareTo", Arity.exactly(1), DateMethods::compareTo)
            .add(5, "getDate", Arity.between(0, 1), dateGetter(GREGORIAN))
            .add(6, "getJulianDay", Arity.NONE, DateMethods::getJulianDay)
            .add(7, "getJulianDate", Arity.between(0, 1), dateGetter(JULIAN))
            .add(8, "getISOWeekDate", Arity.between(0, 1), DateMethods::getIsoWeekDate)
            .add(9, "getClockTime", Arity.between(0, 1), DateMethods::getClockTime)
            .add(10, "addInterval", Arity.exactly(1), DateMethods::addInterval)
            .add(11, "findWeekday", Arity.between(2, 3), DateMethods::findWeekday)
            .addStatic(12, "setLocaleInfo", Arity.atLeast(0), DateLocale::setLocaleInfo)
            .build();

    private DateMethods() {}

    private static NativeFunction parser(CalendarSystem calendar) {
        return (vm, args) -> DateConstructors.parseDate(vm, args, calendar);
    }

    private static NativeMethod<DateObject> formatter(CalendarSystem calendar) {
        return (vm, self, args) -> {
            Zone zone = Zones.of(vm, args.get(1));
            return vm.newString(
                    new DateFormatter(self.moment(), zone, calendar, DateLocale.of(vm)).format(args.string(0)));
        };
    }

    private static NativeMethod<DateObject> dateGetter(CalendarSystem calendar) {
        return (vm, self, args) -> {
            WallClock clock = clock(vm, self, args);
            CalendarSystem.Day date = calendar.dayOf(clock.epochDay());
            return integers(vm, date.year(), date.month(), date.day(), clock.weekday());
        };
    }

    private static long compareTo(Vm vm, DateObject self, Args args) {
        return Value.ofInt(Long.compare(self.moment(), DateObject.momentOf(vm, args.get(0))));
    }

    private static long getJulianDay(Vm vm, DateObject self, Args args) {
        return vm.heap().add(DateObject.julianDay(self.moment()));
    }

    private static long getIsoWeekDate(Vm vm, DateObject self, Args args) {
        WallClock clock = clock(vm, self, args);
        return integers(vm, clock.isoYear(), clock.isoWeek(), clock.isoWeekday());
    }

    private static long getClockTime(Vm vm, DateObject self, Args args) {
        WallClock clock = clock(vm, self, args);
        return integers(vm, clock.hour(), clock.minute(), clock.second(), clock.milli());
    }

    private static WallClock clock(Vm vm, DateObject self, Args args) {
        return Zones.of(vm, args.get(0)).clockAt(self.moment());
    }

    private static long integers(Vm vm, int... numbers) {
        return vm.newList(Arrays.stream(numbers).mapToLong(Value::ofInt).toArray());
    }

    /** Years, months, days, hours, minutes and seconds, added in universal time. */
    private static long addInterval(Vm vm, DateObject self, Args args) {
        long[] given = vm.elements(args.get(0));
        if (given == null) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("an interval is a list");
        }
        long[] interval = Arrays.stream(Arrays.copyOf(given, 6))
                .map(amount -> amount == Value.NIL ? Value.ofInt(0) : amount)
                .toArray();
        WallClock start = new WallClock(self.moment());
        CalendarSystem.Day date = GREGORIAN.dayOf(start.epochDay());
        long day = GREGORIAN.epochDay(
                date.year() + whole(vm, interval[0]),
                date.month() + whole(vm, interval[1]),
                date.day() + whole(vm, interval[2]));
        BigDecimal moment = BigDecimal.valueOf(WallClock.midnight(day).millis() + start.millisOfDay())
                .add(DateObject.millisIn(vm, interval[3], WallClock.HOUR))
                .add(DateObject.millisIn(vm, interval[4], WallClock.MINUTE))
                .add(DateObject.millisIn(vm, interval[5], WallClock.SECOND));
        return DateObject.ofMillis(vm, moment);
    }

    private static long whole(Vm vm, long amount) {
        return DateObject.number(vm, amount).toInt();
    }

    /** The first weekday on or before a date is number -1, as in the reference; its manual says 0. */
    private static long findWeekday(Vm vm, DateObject self, Args args) {
        int weekday = BigNumber.rounded(vm, args.get(0));
        long which = BigNumber.rounded(vm, args.get(1));
        if (weekday < 1 || weekday > 7 || which == 0) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED)
                    .explained("the weekday is 1 to 7, and is counted from 1 or from -1");
        }
        Zone zone = Zones.of(vm, args.get(2));
        long today = zone.clockAt(self.moment()).epochDay();
        long day = which > 0
                ? CalendarSystem.onOrAfter(today, weekday) + 7 * (which - 1)
                : CalendarSystem.onOrBefore(today, weekday) + 7 * (which + 1);
        return DateObject.ofMillis(vm, zone.momentOf(WallClock.midnight(day)));
    }
}
