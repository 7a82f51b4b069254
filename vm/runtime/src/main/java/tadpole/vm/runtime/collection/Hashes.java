package tadpole.vm.runtime.collection;

import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.heap.HeapObject;
import tadpole.vm.runtime.intrinsic.IntrinsicClass;
import tadpole.vm.runtime.object.TadsObject;
import tadpole.vm.runtime.text.Conversions;
import tadpole.vm.runtime.text.StringObject;
import tadpole.vm.runtime.value.Value;

/** The two hashes of a value: the standard one, by which files arrange a table, and ours, which spreads far better. */
final class Hashes {
    private Hashes() {}

    static int standard(Vm vm, long value, int depth) {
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

    static int folded(int number) {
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
    static int spread(Vm vm, long value) {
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
        } else if (object.intrinsicClass() == IntrinsicClass.STRING_BUFFER) {
            return Conversions.toText(vm, value).hashCode();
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
