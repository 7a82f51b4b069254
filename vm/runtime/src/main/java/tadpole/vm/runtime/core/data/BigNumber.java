package tadpole.vm.runtime.core.data;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.StoredNumber;
import tadpole.vm.image.StoredNumber.Kind;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** An immutable decimal number with a precision in digits. A new one is not on the heap until it is added. */
public final class BigNumber extends HeapObject {

    /** The precision of an integer that is made a BigNumber, except by {@link #promote}. */
    public static final int INTEGER_PRECISION = 32;

    private static final int PROMOTED_PRECISION = 10;

    private StoredNumber stored;

    /** Rounds to the precision, ties to even. A number too large to store is an error; one too small is zero. */
    public BigNumber(BigDecimal decimal, int precision) {
        this(StoredNumber.of(decimal, precision));
    }

    BigNumber(StoredNumber number) {
        super(IntrinsicClass.BIG_NUMBER);
        if (number.fits()) {
            stored = number;
        } else if (number.exponent() < 0) {
            stored = StoredNumber.of(BigDecimal.ZERO, number.precision()).withSign(number.negative());
        } else {
            throw new Fault(ErrorCode.NUMBER_TOO_LARGE).explained("a BigNumber must be less than 1e32767");
        }
    }

    /** As {@code new BigNumber(text)}: reads as much of the text as is a number. */
    public static BigNumber parse(String text) {
        return new BigNumber(StoredNumber.parse(text));
    }

    /** Keeps an infinity, a NaN and the sign of a zero. */
    public static BigNumber ofDouble(double number, int precision) {
        Kind kind = Double.isNaN(number) ? Kind.NOT_A_NUMBER : Double.isInfinite(number) ? Kind.INFINITE : Kind.FINITE;
        StoredNumber size = kind == Kind.FINITE
                ? StoredNumber.of(new BigDecimal(number), precision)
                : new StoredNumber(kind, false, BigDecimal.ZERO, precision);
        return new BigNumber(size.withSign(Double.compare(number, 0) < 0));
    }

    /** The BigNumber for an integer that has overflowed, or that is to the left of a BigNumber in an expression. */
    public static long promote(Vm vm, long integer) {
        BigDecimal decimal = BigDecimal.valueOf(integer);
        return vm.heap().add(new BigNumber(decimal, Math.max(PROMOTED_PRECISION, decimal.precision())));
    }

    /** An integer or BigNumber value as a BigNumber; null for any other value. */
    public static @Nullable BigNumber from(Vm vm, long value) {
        return Value.isInt(value)
                ? new BigNumber(BigDecimal.valueOf(Value.payload(value)), INTEGER_PRECISION)
                : vm.objectAs(value, BigNumber.class);
    }

    /** The number of digits before the point, or minus the number of zeros after it. */
    public static int exponentOf(BigDecimal number) {
        return number.precision() - number.scale();
    }

    /** Zero for an infinity or NaN. */
    /** An integer, or a BigNumber rounded to one. Indexes and a few arguments take either; most take only integers. */
    public static int rounded(Vm vm, long value) {
        if (Value.isInt(value)) {
            return Value.payload(value);
        }
        BigNumber number = vm.objectAs(value, BigNumber.class);
        if (number == null) {
            throw new Fault(ErrorCode.NOT_A_NUMBER);
        }
        return number.toInt();
    }

    public static boolean isNumber(Vm vm, long value) {
        return Value.isInt(value) || vm.objectAs(value, BigNumber.class) != null;
    }

    public BigDecimal decimal() {
        return stored.decimal();
    }

    public int precision() {
        return stored.precision();
    }

    public StoredNumber stored() {
        return stored;
    }

    public boolean isFinite() {
        return stored.kind() == Kind.FINITE;
    }

    public boolean isNaN() {
        return stored.kind() == Kind.NOT_A_NUMBER;
    }

    /** True of a negative zero too. */
    public boolean isNegative() {
        return stored.negative();
    }

    public int signum() {
        return stored.kind() == Kind.INFINITE
                ? (isNegative() ? -1 : 1)
                : decimal().signum();
    }

    public BigNumber abs() {
        return withSign(false);
    }

    /** A zero stays positive. */
    public BigNumber withSign(boolean negative) {
        return new BigNumber(stored.withSign(negative && signum() != 0));
    }

    public BigNumber withPrecision(int digits, RoundingMode mode) {
        BigDecimal rounded = decimal().round(new MathContext(digits, mode));
        return new BigNumber(new StoredNumber(stored.kind(), isNegative(), rounded, digits));
    }

    /** Keeps an infinity, a NaN and the sign of a zero. */
    public double toDouble() {
        double size = isFinite() ? decimal().doubleValue() : isNaN() ? Double.NaN : Double.POSITIVE_INFINITY;
        return Math.copySign(size, isNegative() ? -1 : 1);
    }

    /** Rounds, ties to even. An infinity or NaN is a numeric overflow. */
    public BigInteger toBigInteger() {
        if (!isFinite()) {
            throw new Fault(ErrorCode.NUMBER_TOO_LARGE).explained(this + " has no integer value");
        }
        return decimal().setScale(0, RoundingMode.HALF_EVEN).unscaledValue();
    }

    /** As {@code toInteger}: rounds, and fails if the result needs more than 32 bits. */
    public int toInt() {
        BigInteger whole = toBigInteger();
        if (whole.bitLength() >= Integer.SIZE) {
            throw new Fault(ErrorCode.NUMBER_TOO_LARGE).explained("the number is beyond the range of an integer");
        }
        return whole.intValue();
    }

    @Override
    public String toString() {
        return NumberFormat.IMPLICIT.format(this);
    }

    @Override
    public String toText(Vm vm) {
        return toString();
    }

    @Override
    public long add(Vm vm, long right) {
        return calculate(vm, right, ErrorCode.CANNOT_ADD, BigDecimal::add);
    }

    @Override
    public long subtract(Vm vm, long right) {
        return calculate(vm, right, ErrorCode.CANNOT_SUBTRACT, BigDecimal::subtract);
    }

    @Override
    public long multiply(Vm vm, long right) {
        // The reference blames addition here, and in a division.
        return calculate(vm, right, ErrorCode.CANNOT_ADD, BigDecimal::multiply);
    }

    @Override
    public long divide(Vm vm, long right) {
        return calculate(vm, right, ErrorCode.CANNOT_ADD, BigNumber::quotient);
    }

    public static BigDecimal quotient(BigDecimal dividend, BigDecimal divisor, MathContext context) {
        if (divisor.signum() == 0) {
            throw new Fault(ErrorCode.ZERO_DIVISOR);
        }
        return dividend.divide(divisor, context);
    }

    @Override
    public long negate(Vm vm) {
        return vm.heap().add(withSign(!isNegative()));
    }

    private long calculate(Vm vm, long right, ErrorCode notNumber, Operation operation) {
        BigNumber other = from(vm, right);
        if (other == null) {
            throw new Fault(notNumber).explained("a BigNumber can only be combined with a number");
        } else if (!isFinite() || !other.isFinite()) {
            StoredNumber special = isFinite() ? other.stored : stored;
            return vm.heap()
                    .add(new BigNumber(new StoredNumber(special.kind(), special.negative(), BigDecimal.ZERO, 1)));
        }
        int digits = Math.max(precision(), other.precision());
        MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
        return vm.heap().add(new BigNumber(operation.apply(decimal(), other.decimal(), context), digits));
    }

    @FunctionalInterface
    private interface Operation {
        BigDecimal apply(BigDecimal left, BigDecimal right, MathContext context);
    }

    @Override
    public boolean isEqualTo(Vm vm, long other, int depth) {
        BigNumber number = from(vm, other);
        return number != null && isFinite() && number.isFinite() && decimal().compareTo(number.decimal()) == 0;
    }

    @Override
    public int compareWith(Vm vm, long other) {
        BigNumber number = from(vm, other);
        if (number == null || !isFinite() || !number.isFinite()) {
            throw new Fault(ErrorCode.CANNOT_COMPARE);
        }
        return decimal().compareTo(number.decimal());
    }

    @Override
    public int hash(Vm vm, int depth) {
        String digits = stored.digits();
        int hash = stored.exponent();
        for (int i = 0; i < digits.length(); i++) {
            hash += digits.charAt(i) - '0';
        }
        return hash;
    }

    @Override
    public int weight() {
        return 2 + precision() / 128;
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        stored = StoredNumber.read(in);
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        stored.write(out);
    }

    @Override
    public void revertTo(HeapObject saved) {
        stored = ((BigNumber) saved).stored;
    }
}
