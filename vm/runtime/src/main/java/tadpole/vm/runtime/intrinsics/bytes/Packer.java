package tadpole.vm.runtime.intrinsics.bytes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.Conversions;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** Writes values as a format describes: {@code packBytes}. */
public final class Packer {
    private final Vm vm;
    private final ByteStream out;
    private final long formatStart;

    /** The values that are still to pack. Any beyond the end are nil, which packs as zero or no text. */
    private static final class Supply {
        final long[] values;
        int taken;

        Supply(long... values) {
            this.values = values;
        }

        int remaining() {
            return values.length - taken;
        }

        long peek() {
            return remaining() > 0 ? values[taken] : Value.NIL;
        }

        long next() {
            return remaining() > 0 ? values[taken++] : Value.NIL;
        }

        /** An item with {@code *} uses up all of the values, even those beyond its limit. */
        void finish(PackItem item) {
            if (item.open) {
                taken = values.length;
            }
        }
    }

    private Packer(Vm vm, ByteStream out) {
        this.vm = vm;
        this.out = out;
        formatStart = out.position();
    }

    /** Returns how far the position moved. */
    public static int pack(Vm vm, ByteStream out, String format, long[] values) {
        Packer packer = new Packer(vm, out);
        Supply supply = new Supply(values);
        packer.packAll(PackFormat.parse(format), supply);
        if (supply.remaining() > 0) {
            throw new Fault(ErrorCode.TOO_MANY_VALUES_TO_PACK, format.length() + 1)
                    .explained("'" + format + "' takes " + supply.taken + " of the " + values.length + " values");
        }
        return (int) (out.position() - packer.formatStart);
    }

    static byte[] toBytes(Vm vm, String format, long[] values) {
        MemoryStream out = new MemoryStream();
        pack(vm, out, format, values);
        return out.toByteArray();
    }

    private void packAll(List<PackItem> items, Supply supply) {
        long groupStart = out.position();
        for (PackItem item : items) {
            switch (item.kind) {
                case NUMBER -> packNumbers(item, supply);
                case TEXT -> packTexts(item, supply);
                case GROUP -> packGroup(item, supply);
                case MOVE -> move(item, groupStart);
                case LITERAL -> {
                    for (int left = packCount(item, item.fixedCount()); left > 0; left--) {
                        out.write(item.literal);
                    }
                }
            }
        }
    }

    /** Stores the count if the item has a prefix for it, and returns it. */
    private int packCount(PackItem item, int count) {
        if (item.countPrefix != null) {
            packAll(List.of(item.countPrefix), new Supply(Value.ofInt(count)));
        }
        return count;
    }

    private long @Nullable [] elementsOf(long value) {
        return Value.isList(value) || (Value.isObject(value) && vm.objectAs(value, ByteArray.class) == null)
                ? vm.elements(value)
                : null;
    }

    /** Takes the next value as a list. Any other value is a list of itself. */
    private Supply nextList(Supply supply) {
        if (supply.remaining() == 0) {
            return new Supply();
        }
        long value = supply.next();
        long[] elements = elementsOf(value);
        return elements != null ? new Supply(elements) : new Supply(value);
    }

    private static int countFor(PackItem item, Supply supply) {
        if (item.countPrefix != null) {
            return supply.remaining();
        }
        return item.open ? Math.min(item.limit(), supply.remaining()) : item.limit();
    }

    private void packNumbers(PackItem item, Supply supply) {
        Supply numbers = elementsOf(supply.peek()) != null ? nextList(supply) : supply;
        for (int left = packCount(item, countFor(item, numbers)); left > 0; left--) {
            out.write(PackedNumbers.encode(vm, item, numbers.next()));
        }
        numbers.finish(item);
    }

    /** For a list of strings, the count is both how many to take and the length of each. */
    private void packTexts(PackItem item, Supply supply) {
        boolean listed = elementsOf(supply.peek()) != null;
        Supply texts = listed ? nextList(supply) : supply;
        for (int left = listed ? countFor(item, texts) : 1; left > 0; left--) {
            packText(item, Conversions.toText(vm, texts.next()));
        }
    }

    private void packText(PackItem item, String text) {
        byte[] bytes = PackedText.encode(item, text);
        if (item.countPrefix != null) {
            packCount(item, PackedText.countOf(item, text, bytes));
        } else if (!item.terminated || item.count != PackItem.NO_COUNT) {
            bytes = PackedText.fit(item, bytes, PackedText.byteLength(item, item.limit()));
        }
        out.write(bytes);
        if (item.terminated) {
            out.write(new byte[item.size()]);
        }
    }

    private void packGroup(PackItem group, Supply supply) {
        Supply values = group.code == '[' && !group.alternate ? nextList(supply) : supply;
        if (group.countPrefix == null) {
            repeat(group, values, group.limit(), group.open);
            if (group.count != PackItem.NO_COUNT) {
                values.finish(group);
            }
            return;
        }
        // The count comes first and may vary in size, so a rehearsal finds it.
        int taken = values.taken;
        int count = new Packer(vm, new MemoryStream()).repeat(group, values, Integer.MAX_VALUE, true);
        values.taken = taken;
        repeat(group, values, packCount(group, count), false);
    }

    /** Returns the number of repetitions. */
    private int repeat(PackItem group, Supply values, int limit, boolean whileValuesLast) {
        int count = 0;
        while (count < limit && (!whileValuesLast || values.remaining() > 0)) {
            int taken = values.taken;
            packAll(group.members, group.code == '[' && group.alternate ? nextList(values) : values);
            count++;
            if (whileValuesLast && values.taken == taken) {
                break;
            }
        }
        return count;
    }

    private void move(PackItem item, long groupStart) {
        packCount(item, 0);
        long destination = item.destination(out.position(), groupStart, formatStart);
        if (destination > out.position()) {
            out.write(Bytes.resized(Bytes.NONE, destination - out.position()));
        } else {
            out.seek(destination);
        }
    }
}
