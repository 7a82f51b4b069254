package tadpole.vm.runtime.core.data;

import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** The two hashes of a value: the standard one, by which files arrange a table, and ours, which spreads far better. */
public final class Hashes {
    private Hashes() {}

    public static int standard(Vm vm, long value, int depth) {
        int payload = Value.payload(value);
        return switch (Value.tag(value)) {
            case Value.NIL_TAG -> 0;
            case Value.TRUE_TAG -> 1;
            case Value.INTEGER, Value.BUILTIN -> ((payload & 0xFFFF) * (payload >>> 16)) & 0xFFFF;
            case Value.STRING -> sumOfCharacters(vm.string(value));
            case Value.OBJECT, Value.LIST -> vm.heap().get(value).hash(vm, depth);
            default -> folded(payload);
        };
    }

    public static int folded(int number) {
        return (number & 0xFFFF) ^ (number >>> 16);
    }

    private static int sumOfCharacters(String text) {
        int sum = 0;
        for (int i = 0; i < text.length(); i++) {
            sum += text.charAt(i);
        }
        return sum;
    }

    /** Every bit is usable. */
    public static int spread(Vm vm, long value) {
        int hash = unmixed(vm, value, 0) * 0x9E3779B9;
        return hash ^ (hash >>> 15);
    }

    private static int unmixed(Vm vm, long value, int depth) {
        if (!Value.isReference(value)) {
            return Value.payload(value) + Value.tag(value) * 0x01000193;
        }
        HeapObject object = vm.heap().get(value);
        if (object instanceof StringObject string) {
            return string.text().hashCode();
        } else if (object instanceof Characters buffer) {
            return buffer.characters().toString().hashCode();
        } else if (object instanceof TadsObject || object instanceof AnonymousFunction) {
            return object.id();
        } else if (object instanceof Sequence sequence) {
            int hash = 1;
            for (int i = 0; i < sequence.size; i++) {
                hash = hash * 0x01000193 + unmixed(vm, sequence.elements[i], sequence.nestedDepth(depth));
            }
            return hash;
        }
        return object.hash(vm, depth);
    }
}
