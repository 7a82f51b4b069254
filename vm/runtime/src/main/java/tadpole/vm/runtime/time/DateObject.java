package tadpole.vm.runtime.time;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.heap.HeapObject;
import tadpole.vm.runtime.heap.ObjectReader;
import tadpole.vm.runtime.heap.ObjectWriter;
import tadpole.vm.runtime.intrinsic.ClassDefinition;
import tadpole.vm.runtime.intrinsic.IntrinsicClass;
import tadpole.vm.runtime.intrinsic.MethodTable;
import tadpole.vm.runtime.number.BigNumber;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** An immutable moment in universal time, to the millisecond. */
public final class DateObject extends HeapObject {
    public static final ClassDefinition DEFINITION =
            new ClassDefinition(() -> new DateObject(0), null, () -> MethodTable.EMPTY);

    static final int MILLIS_PER_DAY = 86_400_000;

    /** The stored layout counts days from here, in 32 bits, which is what limits a date. */
    private static final long DAY_ZERO = LocalDate.of(0, 3, 1).toEpochDay();

    private long epochMillis;

    private DateObject(long epochMillis) {
        super(IntrinsicClass.DATE);
        this.epochMillis = epochMillis;
    }

    /** A new Date on the heap. */
    public static long of(Vm vm, Instant instant) {
        return ofMillis(vm, instant.toEpochMilli());
    }

    static long ofMillis(Vm vm, long epochMillis) {
        DateObject date = new DateObject(epochMillis);
        if (date.dayNumber() != (int) date.dayNumber()) {
            throw outOfRange();
        }
        return vm.heap().add(date);
    }

    /** Rounds to the millisecond. */
    static long ofMillis(Vm vm, BigDecimal epochMillis) {
        BigInteger rounded = epochMillis.setScale(0, RoundingMode.HALF_EVEN).unscaledValue();
        if (rounded.bitLength() >= Long.SIZE) {
            throw outOfRange();
        }
        return ofMillis(vm, rounded.longValue());
    }

    static Fault outOfRange() {
        return new Fault(ErrorCode.NUM_OVERFLOW).explained("a Date must be within 5.87 million years of year 0");
    }

    /** An integer or BigNumber count of a unit that is {@code unitMillis} long, in milliseconds. */
    static BigDecimal millisIn(Vm vm, long count, int unitMillis) {
        BigNumber number = BigNumber.from(vm, count);
        if (number == null) {
            throw new Fault(ErrorCode.NUM_VAL_REQD);
        } else if (!number.isFinite()) {
            throw outOfRange();
        }
        return number.decimal().multiply(BigDecimal.valueOf(unitMillis));
    }

    /** A span as a number of days. */
    static BigNumber days(long millis) {
        MathContext context = new MathContext(BigNumber.INTEGER_PRECISION, RoundingMode.HALF_EVEN);
        BigDecimal days = BigDecimal.valueOf(millis).divide(BigDecimal.valueOf(MILLIS_PER_DAY), context);
        return new BigNumber(days, context.getPrecision());
    }

    long epochMillis() {
        return epochMillis;
    }

    private long dayNumber() {
        return Math.floorDiv(epochMillis, MILLIS_PER_DAY) - DAY_ZERO;
    }

    private int millisOfDay() {
        return Math.floorMod(epochMillis, MILLIS_PER_DAY);
    }

    @Override
    public long add(Vm vm, long right) {
        return plusDays(vm, right, MILLIS_PER_DAY, ErrorCode.BAD_TYPE_ADD);
    }

    @Override
    public long subtract(Vm vm, long right) {
        DateObject other = vm.objectAs(right, DateObject.class);
        return other != null
                ? vm.heap().add(days(epochMillis - other.epochMillis))
                : plusDays(vm, right, -MILLIS_PER_DAY, ErrorCode.BAD_TYPE_SUB);
    }

    private long plusDays(Vm vm, long days, int unitMillis, ErrorCode notNumber) {
        if (!Value.isInt(days) && vm.objectAs(days, BigNumber.class) == null) {
            throw new Fault(notNumber);
        }
        return ofMillis(vm, millisIn(vm, days, unitMillis).add(BigDecimal.valueOf(epochMillis)));
    }

    @Override
    public boolean isEqualTo(Vm vm, long other, int depth) {
        DateObject date = vm.objectAs(other, DateObject.class);
        return date != null && date.epochMillis == epochMillis;
    }

    @Override
    public int compareWith(Vm vm, long other) {
        DateObject date = vm.objectAs(other, DateObject.class);
        if (date == null) {
            throw new Fault(ErrorCode.INVALID_COMPARISON);
        }
        return Long.compare(epochMillis, date.epochMillis);
    }

    @Override
    public int hash(Vm vm, int depth) {
        return (int) dayNumber() ^ millisOfDay();
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        epochMillis = (in.int32() + DAY_ZERO) * MILLIS_PER_DAY + in.int32();
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        out.int32((int) dayNumber());
        out.int32(millisOfDay());
    }

    @Override
    public void revertTo(HeapObject saved) {
        epochMillis = ((DateObject) saved).epochMillis;
    }
}
