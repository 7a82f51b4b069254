package tadpole.vm.runtime.intrinsics.bytes;

import java.math.BigDecimal;
import java.math.BigInteger;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The packed forms of numbers: the codes {@code c C s S l L q Q k d f}. */
final class PackedNumbers {
    /** The bit that is set in all but the last byte of a compressed integer. */
    static final int MORE = 0x80;

    private static final int COMPRESSED_BITS = 7;

    // The precisions of unpacked BigNumbers, which show when they are printed or divided.
    private static final int FLOAT_DIGITS = 8;
    private static final int DOUBLE_DIGITS = 17;
    private static final int LONG_DIGITS = 10;
    private static final int QUAD_DIGITS = 20;

    private PackedNumbers() {}

    static byte[] encode(Vm vm, PackItem item, long value) {
        if (item.code == 'd' || item.code == 'f') {
            return Bytes.ofInteger(floatingBits(item, numberIn(vm, value)), item.size(), item.isBigEndian());
        }
        BigInteger number = integerIn(vm, value);
        if (item.code == 'k' || item.size() > Integer.BYTES) {
            // The reference rounds only to fit 32 bits or fewer.
            number = numberIn(vm, value).decimal().toBigInteger();
        }
        if (item.code == 'k') {
            return compress(item, number);
        }
        int bits = 8 * item.size();
        boolean fits = item.isSigned() ? number.bitLength() < bits : number.signum() >= 0 && number.bitLength() <= bits;
        if (!fits && !item.truncates) {
            throw overflow(item, number);
        }
        return Bytes.ofInteger(number.longValue(), item.size(), item.isBigEndian());
    }

    private static Fault overflow(PackItem item, Object number) {
        return new Fault(ErrorCode.NUMBER_TOO_LARGE).explained(number + " does not fit the type code " + item.code);
    }

    /** A string loses its fraction, where a BigNumber is rounded. */
    static BigInteger integerIn(Vm vm, long value) {
        if (Value.isInt(value)) {
            return BigInteger.valueOf(Value.payload(value));
        }
        BigNumber number = numberIn(vm, value);
        return Value.isString(value) ? number.decimal().toBigInteger() : number.toBigInteger();
    }

    private static BigNumber numberIn(Vm vm, long value) {
        if (Value.isString(value)) {
            return BigNumber.parse(vm.string(value));
        } else if (value == Value.NIL || value == Value.TRUE) {
            return new BigNumber(value == Value.NIL ? BigDecimal.ZERO : BigDecimal.ONE, 1);
        }
        BigNumber number = BigNumber.from(vm, value);
        if (number == null) {
            throw new Fault(ErrorCode.HAS_NO_INTEGER_FORM);
        }
        return number;
    }

    private static long floatingBits(PackItem item, BigNumber number) {
        double nearest = number.toDouble();
        if (item.code == 'f' && number.isFinite() && nearest != 0) {
            // Going by way of a double would round twice.
            nearest = number.decimal().floatValue();
        }
        if (Double.isInfinite(nearest) && number.isFinite() && !item.truncates) {
            throw overflow(item, number);
        }
        return item.code == 'f' ? Float.floatToIntBits((float) nearest) : Double.doubleToLongBits(nearest);
    }

    private static byte[] compress(PackItem item, BigInteger number) {
        if (number.signum() < 0) {
            throw overflow(item, number);
        }
        byte[] bytes = new byte[Math.max(1, (number.bitLength() + COMPRESSED_BITS - 1) / COMPRESSED_BITS)];
        for (int place = 0; place < bytes.length; place++) {
            int digit = number.shiftRight(place * COMPRESSED_BITS).intValue() & (MORE - 1);
            bytes[bytes.length - 1 - place] = (byte) (place == 0 ? digit : digit | MORE);
        }
        return bytes;
    }

    static long decode(Vm vm, PackItem item, byte[] bytes) {
        if (item.code == 'k') {
            return expand(vm, bytes);
        }
        long bits = Bytes.integerAt(bytes, 0, bytes.length, item.isBigEndian());
        long number = item.isSigned() ? Bytes.signExtended(bits, bytes.length) : bits;
        return switch (item.code) {
            case 'f' -> vm.heap().add(BigNumber.ofDouble(Float.intBitsToFloat((int) bits), FLOAT_DIGITS));
            case 'd' -> vm.heap().add(BigNumber.ofDouble(Double.longBitsToDouble(bits), DOUBLE_DIGITS));
            case 'L' -> wide(vm, BigInteger.valueOf(number), LONG_DIGITS, item.smallest);
            case 'q' -> wide(vm, BigInteger.valueOf(number), QUAD_DIGITS, item.smallest);
            case 'Q' -> wide(vm, new BigInteger(Long.toUnsignedString(number)), QUAD_DIGITS, item.smallest);
            default -> Value.ofInt((int) number);
        };
    }

    private static long expand(Vm vm, byte[] bytes) {
        BigInteger number = BigInteger.ZERO;
        for (byte digit : bytes) {
            number = number.shiftLeft(COMPRESSED_BITS).or(BigInteger.valueOf(digit & (MORE - 1)));
        }
        return wide(vm, number, (int) Math.ceil(bytes.length * COMPRESSED_BITS * Math.log10(2)), true);
    }

    private static long wide(Vm vm, BigInteger number, int precision, boolean smallest) {
        return smallest && number.bitLength() < Integer.SIZE
                ? Value.ofInt(number.intValue())
                : vm.heap().add(new BigNumber(new BigDecimal(number), precision));
    }
}
