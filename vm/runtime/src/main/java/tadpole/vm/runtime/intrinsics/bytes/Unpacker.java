package tadpole.vm.runtime.intrinsics.bytes;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** Reads values as a format describes: {@code unpackBytes}. */
public final class Unpacker {
    /** A compressed integer of more bytes than this is beyond any BigNumber. */
    private static final int LONGEST_COMPRESSED = 16_000;

    private final Vm vm;
    private final ByteStream in;
    private final long formatStart;

    /** The values so far, those of unfinished sublists last. */
    private long[] values = new long[8];

    private int valueCount;

    private Unpacker(Vm vm, ByteStream in) {
        this.vm = vm;
        this.in = in;
        formatStart = in.position();
    }

    /** Returns a list. */
    public static long unpack(Vm vm, ByteStream in, String format) {
        Unpacker unpacker = new Unpacker(vm, in);
        unpacker.unpackAll(PackFormat.parse(format));
        return unpacker.takeList(0);
    }

    private void add(long value) {
        if (valueCount == values.length) {
            values = Arrays.copyOf(values, 2 * valueCount);
        }
        values[valueCount++] = value;
    }

    private long takeList(int first) {
        long list = vm.newList(Arrays.copyOfRange(values, first, valueCount));
        valueCount = first;
        return list;
    }

    private void unpackAll(List<PackItem> items) {
        long groupStart = in.position();
        for (PackItem item : items) {
            boolean prefixed = item.countPrefix != null;
            int count = item.countPrefix != null ? readCount(item.countPrefix) : item.limit();
            boolean open = item.open && !prefixed;
            switch (item.kind) {
                case NUMBER -> {
                    for (int left = count; left > 0 && !(open && in.isAtEnd()); left--) {
                        add(readNumber(item));
                    }
                }
                case TEXT -> add(readText(item, count, open));
                case GROUP -> unpackGroup(item, count, open);
                case MOVE -> move(item, groupStart);
                case LITERAL -> skip((long) item.literal.length * (prefixed ? count : item.fixedCount()));
            }
        }
    }

    private int readCount(PackItem prefix) {
        long value = prefix.kind == PackItem.Kind.TEXT ? readText(prefix, prefix.limit(), false) : readNumber(prefix);
        BigInteger count = PackedNumbers.integerIn(vm, value);
        if (count.signum() < 0 || count.bitLength() >= Integer.SIZE) {
            throw new Fault(ErrorCode.NUMBER_TOO_LARGE).explained("the stored count is " + count);
        }
        return count.intValue();
    }

    private byte[] readExactly(int count) {
        byte[] bytes = in.read(count);
        if (bytes.length < count) {
            throw endOfData();
        }
        return bytes;
    }

    private static Fault endOfData() {
        return new Fault(ErrorCode.FILE_UNREADABLE).explained("the bytes end before the format does");
    }

    private void skip(long count) {
        in.seek(in.position() + count);
    }

    private long readNumber(PackItem item) {
        return PackedNumbers.decode(vm, item, item.code == 'k' ? readCompressed() : readExactly(item.size()));
    }

    private byte[] readCompressed() {
        MemoryStream digits = new MemoryStream();
        while (digits.position() < LONGEST_COMPRESSED) {
            byte[] digit = readExactly(1);
            digits.write(digit);
            if ((digit[0] & PackedNumbers.MORE) == 0) {
                return digits.toByteArray();
            }
        }
        throw new Fault(ErrorCode.NUMBER_TOO_LARGE).explained("a compressed integer is too long");
    }

    private long readText(PackItem item, int count, boolean open) {
        if (item.terminated && item.count == PackItem.NO_COUNT && item.countPrefix == null) {
            // The reference gives characters here even for h and H, and its own tests expect them.
            return vm.newString(PackedText.characters(item, readToTerminator(item.size())));
        }
        int length = PackedText.byteLength(item, count);
        byte[] bytes = open ? in.read(length) : readExactly(length);
        if (bytes.length < length && bytes.length % item.size() != 0) {
            throw endOfData();
        } else if (item.terminated) {
            skip(item.size());
        }
        return item.code == 'b' ? ByteArray.create(vm, bytes) : vm.newString(PackedText.decode(item, bytes, count));
    }

    private byte[] readToTerminator(int size) {
        MemoryStream text = new MemoryStream();
        for (byte[] unit = readExactly(size); unit[0] != 0 || unit[size - 1] != 0; unit = readExactly(size)) {
            text.write(unit);
        }
        return text.toByteArray();
    }

    private void unpackGroup(PackItem group, int count, boolean open) {
        int first = valueCount;
        for (int left = count; left > 0 && !(open && in.isAtEnd()); left--) {
            long start = in.position();
            int firstOfRepetition = valueCount;
            unpackAll(group.members);
            if (group.code == '[' && group.alternate) {
                add(takeList(firstOfRepetition));
            }
            if (open && group.count == PackItem.NO_COUNT && in.position() <= start) {
                // It would never reach the end.
                break;
            }
        }
        if (group.code == '[' && !group.alternate) {
            add(takeList(first));
        }
    }

    private void move(PackItem item, long groupStart) {
        if (item.code == '@' && item.query) {
            add(Value.ofInt((int) (in.position() - (item.alternate ? formatStart : groupStart))));
        } else {
            in.seek(item.destination(in.position(), groupStart, formatStart));
        }
    }
}
