package tadpole.vm.runtime.intrinsics.time;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;

/** An immutable moment in universal time, to the millisecond. */
public final class DateObject extends HeapObject {
    public static final ClassDefinition DEFINITION =
            new ClassDefinition(() -> new DateObject(0), DateConstructors::construct, () -> DateMethods.TABLE);

    /** Julian day 0 began at noon, 2,440,587.5 days before 1970. */
    static final long JULIAN_EPOCH = -2_440_587L * WallClock.DAY - WallClock.DAY / 2;

    /** The stored layout counts days from here, in 32 bits, which is what limits a date. */
    private static final long DAY_ZERO = LocalDate.of(0, 3, 1).toEpochDay();

    /** Milliseconds since the start of 1970. */
    private long moment;

    private DateObject(long moment) {
        super(IntrinsicClass.DATE);
        this.moment = moment;
    }

    /** A new Date on the heap. */
    public static long of(Vm vm, Instant instant) {
        return ofMillis(vm, instant.toEpochMilli());
    }

    static long ofMillis(Vm vm, long moment) {
        if (!canHold(moment)) {
            throw outOfRange();
        }
        return vm.heap().add(new DateObject(moment));
    }

    /** Rounds to the millisecond. */
    static long ofMillis(Vm vm, BigDecimal moment) {
        BigInteger rounded = moment.setScale(0, RoundingMode.HALF_EVEN).unscaledValue();
        if (rounded.bitLength() >= Long.SIZE) {
            throw outOfRange();
        }
        return ofMillis(vm, rounded.longValue());
    }

    static boolean canHold(long moment) {
        return dayNumber(moment) == (int) dayNumber(moment);
    }

    /** The moment of an argument that has to be a Date. */
    static long momentOf(Vm vm, long value) {
        DateObject date = vm.objectAs(value, DateObject.class);
        if (date == null) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("the argument must be a Date");
        }
        return date.moment;
    }

    static Fault outOfRange() {
        return new Fault(ErrorCode.NUMBER_TOO_LARGE).explained("a Date must be within 5.87 million years of year 0");
    }

    /** An integer or BigNumber count of a unit that is {@code unitMillis} long, in milliseconds. */
    static BigDecimal millisIn(Vm vm, long count, int unitMillis) {
        return number(vm, count).decimal().multiply(BigDecimal.valueOf(unitMillis));
    }

    static BigNumber number(Vm vm, long value) {
        BigNumber number = BigNumber.from(vm, value);
        if (number == null) {
            throw new Fault(ErrorCode.NOT_A_NUMBER);
        } else if (!number.isFinite()) {
            throw outOfRange();
        }
        return number;
    }

    static BigNumber julianDay(long moment) {
        return days(moment - JULIAN_EPOCH);
    }

    /** A span as a number of days. */
    private static BigNumber days(long millis) {
        MathContext context = new MathContext(BigNumber.INTEGER_PRECISION, RoundingMode.HALF_EVEN);
        BigDecimal days = BigDecimal.valueOf(millis).divide(BigDecimal.valueOf(WallClock.DAY), context);
        return new BigNumber(days, context.getPrecision());
    }

    long moment() {
        return moment;
    }

    private static long dayNumber(long moment) {
        return Math.floorDiv(moment, WallClock.DAY) - DAY_ZERO;
    }

    private int millisOfDay() {
        return Math.floorMod(moment, WallClock.DAY);
    }

    @Override
    public long add(Vm vm, long right) {
        return ofMillis(vm, BigDecimal.valueOf(moment).add(millisIn(vm, right, WallClock.DAY)));
    }

    @Override
    public long subtract(Vm vm, long right) {
        DateObject other = vm.objectAs(right, DateObject.class);
        return other != null
                ? vm.heap().add(days(moment - other.moment))
                : ofMillis(vm, BigDecimal.valueOf(moment).subtract(millisIn(vm, right, WallClock.DAY)));
    }

    @Override
    public String toText(Vm vm) {
        return new DateFormatter(moment, Zones.local(vm), CalendarSystem.GREGORIAN, DateLocale.DEFAULT).format("%F %T");
    }

    @Override
    public boolean isEqualTo(Vm vm, long other, int depth) {
        DateObject date = vm.objectAs(other, DateObject.class);
        return date != null && date.moment == moment;
    }

    @Override
    public int compareWith(Vm vm, long other) {
        DateObject date = vm.objectAs(other, DateObject.class);
        if (date == null) {
            throw new Fault(ErrorCode.CANNOT_COMPARE);
        }
        return Long.compare(moment, date.moment);
    }

    @Override
    public int hash(Vm vm, int depth) {
        return (int) dayNumber(moment) ^ millisOfDay();
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        moment = (in.int32() + DAY_ZERO) * WallClock.DAY + in.int32();
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        out.int32((int) dayNumber(moment));
        out.int32(millisOfDay());
    }

    @Override
    public void revertTo(HeapObject saved) {
        moment = ((DateObject) saved).moment;
    }
}
