package tadpole.debugger.inspect;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntConsumer;
import tadpole.debugger.DebugException;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.ListObject;
import tadpole.vm.runtime.core.data.VectorObject;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.intrinsics.collection.LookupTable;
import tadpole.vm.runtime.value.Value;

/** Writes a value as {@link ValueText} does, but leaves nothing out. A collection inside itself is an ellipsis. */
final class WholeValue {
    /** Lists that share their parts can spell out to far more than the heap holds. */
    private static final int LONGEST = 1 << 24;

    private static final int DEEPEST = 200;

    private final Vm vm;
    private final ValueText text;
    private final StringBuilder out = new StringBuilder();
    private final Set<Long> open = new HashSet<>();

    private WholeValue(InspectionTools tools) {
        vm = tools.vm();
        text = tools.text();
    }

    static String of(long value, InspectionTools tools) {
        var whole = new WholeValue(tools);
        whole.write(value);
        return whole.out.toString();
    }

    private void write(long value) {
        if (out.length() > LONGEST || open.size() > DEEPEST) {
            throw new DebugException("That value is too large to copy.");
        }
        switch (Value.tag(value)) {
            case Value.STRING -> quote(vm.string(value), '\'');
            case Value.SELF_PRINTING -> quote(vm.string(Value.of(Value.STRING, Value.payload(value))), '"');
            case Value.LIST, Value.OBJECT -> object(value, vm.heap().get(value));
            default -> out.append(text.full(value));
        }
    }

    private void object(long value, HeapObject object) {
        if (vm.isFunction(value)) {
            out.append(text.full(value));
        } else if (object instanceof ListObject list) {
            elements(value, list.size(), index -> write(list.get(index)));
        } else if (object instanceof VectorObject vector) {
            out.append("Vector ");
            elements(value, vector.size(), index -> write(vector.get(index)));
        } else if (object instanceof LookupTable table && table.size() > 0) {
            long[] keys = table.keys();
            long[] values = table.values();
            elements(value, keys.length, index -> {
                write(keys[index]);
                out.append(" -> ");
                write(values[index]);
            });
        } else if (object.intrinsicClass() == IntrinsicClass.STRING_BUFFER) {
            out.append(text.type(value)).append(' ');
            quote(text.ownText(object), '\'');
        } else {
            out.append(text.full(value));
        }
    }

    private void elements(long collection, int size, IntConsumer element) {
        if (!open.add(collection)) {
            out.append("[…]");
            return;
        }
        out.append('[');
        for (int i = 0; i < size; i++) {
            out.append(i > 0 ? ", " : "");
            element.accept(i);
        }
        out.append(']');
        open.remove(collection);
    }

    private void quote(String string, char delimiter) {
        out.append(ValueText.quote(string, delimiter, string.length()));
    }
}
