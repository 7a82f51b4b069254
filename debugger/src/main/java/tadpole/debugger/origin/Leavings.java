package tadpole.debugger.origin;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.ListObject;
import tadpole.vm.runtime.core.data.Sequence;
import tadpole.vm.runtime.core.data.StringObject;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.intrinsics.collection.LookupTable;
import tadpole.vm.runtime.intrinsics.text.StringBufferObject;
import tadpole.vm.runtime.value.Value;

/** The text that a turn has left in the heap, for tracing what a later turn prints. */
final class Leavings {
    private record Held(Place.Slot slot, String text, int repeat) {}

    private record Text(String characters, Spans spans) {}

    private final Map<Held, Load> constants = new HashMap<>();

    /** Strings and string buffers, by their serials. */
    private final Map<Long, Text> texts = new HashMap<>();

    /** The serials of the strings in properties. */
    private final Map<Place.Slot, Long> stored = new HashMap<>();

    /** The load whose string the turn left in a slot, if that is the one that a later turn read there. */
    @Nullable
    Load constantIn(Place.Slot slot, Load later) {
        return constants.get(new Held(slot, later.text(), later.repeat()));
    }

    @Nullable
    Spans spansOf(long serial, String text) {
        Text found = texts.get(serial);
        return found != null && found.characters().equals(text) ? found.spans() : null;
    }

    @Nullable
    Spans spansIn(Place.Slot slot, String text) {
        Long serial = stored.get(slot);
        return serial == null ? null : spansOf(serial, text);
    }

    void gather(Vm vm, long firstSerial, Aliases aliases, Function<CharSequence, Spans> spans) {
        for (int id = 1; id < vm.heap().limit(); id++) {
            HeapObject object = vm.heap().withId(id);
            if (object instanceof StringObject string && object.serial() >= firstSerial) {
                texts.put(object.serial(), new Text(string.text(), spans.apply(string.text())));
            } else if (object instanceof StringBufferObject buffer) {
                texts.put(object.serial(), new Text(buffer.contents().toString(), spans.apply(buffer.contents())));
            } else if (object instanceof TadsObject plain) {
                int[] properties = plain.properties();
                for (int slot = 0; slot < properties.length; slot++) {
                    long key = Value.ofProperty(properties[slot]);
                    long value = plain.valueAt(slot);
                    note(vm, aliases, plain, key, value);
                    if (Value.isString(value) && Value.payload(value) > 0 && plain.isRoot()) {
                        stored.put(
                                Place.Slot.of(vm, plain, key),
                                vm.heap().get(value).serial());
                    }
                }
            } else if (object instanceof Sequence sequence) {
                for (int index = 0; index < sequence.size(); index++) {
                    note(vm, aliases, sequence, Value.ofInt(index + 1), sequence.get(index));
                }
            } else if (object instanceof LookupTable table) {
                long[] keys = table.keys();
                long[] values = table.values();
                for (int index = 0; index < keys.length; index++) {
                    note(vm, aliases, table, keys[index], values[index]);
                }
            }
        }
    }

    private void note(Vm vm, Aliases aliases, HeapObject holder, long key, long value) {
        if (aliases.isAlias(value)) {
            noteStrings(vm, aliases, Place.Slot.of(vm, holder, key), value, new HashMap<>());
        }
    }

    private void noteStrings(Vm vm, Aliases aliases, Place.Slot slot, long alias, Map<String, Integer> seen) {
        if (vm.heap().get(alias) instanceof ListObject list) {
            Arrays.stream(list.elements())
                    .filter(aliases::isAlias)
                    .forEach(element -> noteStrings(vm, aliases, slot, element, seen));
        } else {
            Load load = aliases.loadOf(alias);
            constants.put(new Held(slot, load.text(), seen.merge(load.text(), 1, Integer::sum) - 1), load);
        }
    }
}
