package tadpole.vm.runtime.intrinsics.state;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.ByteReader;
import tadpole.vm.image.DataHolder;
import tadpole.vm.image.FormatException;
import tadpole.vm.runtime.core.BoundClass;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.RootSet;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.value.DataHolders;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/**
 * Restores a saved game in two readings. The first changes nothing: it proves that the file is whole, and learns each
 * object's class, without which a reference to it cannot be read. The second fills the heap.
 */
final class SaveReader {
    private static final int TIMESTAMP_SIZE = 24;
    private static final int LEAST_RECORD_SIZE = 6;

    private final Vm vm;
    private final Heap heap;
    private final List<Stored> objects = new ArrayList<>();

    /** From the file's IDs for objects outside the image to ours. */
    private final Map<Integer, Long> renumbered = new HashMap<>();

    private DataHolder propertyCounter = new DataHolder(DataHolder.NIL, 0);

    private record Stored(int id, boolean isRoot, BoundClass type, ByteReader data) {}

    private SaveReader(Vm vm) {
        this.vm = vm;
        heap = vm.heap();
    }

    /** Leaves the game as it was if the file is refused. {@code name} is for the explanation. */
    static void restore(Vm vm, byte[] file, String name) {
        ByteReader in = Envelope.open(file, name);
        try {
            byte[] timestamp = vm.program().image().timestamp().getBytes(StandardCharsets.UTF_8);
            if (!Arrays.equals(in.bytes(TIMESTAMP_SIZE), timestamp)) {
                throw new Fault(ErrorCode.SAVED_BY_ANOTHER_GAME)
                        .explained(name + " was saved by another game or build");
            }
            SaveReader reader = new SaveReader(vm);
            reader.survey(in);
            reader.apply();
        } catch (FormatException e) {
            throw new Fault(ErrorCode.SAVED_GAME_DAMAGED).explained(name + " is damaged: " + e.getMessage());
        }
    }

    private void survey(ByteReader contents) {
        ObjectReader in = new ObjectReader(contents, Value::ofObject);
        in.skip(in.uint16()); // The image's file name.
        in.skip(in.uint16()); // The metadata.
        @Nullable IntrinsicClass[] types = SavedClasses.read(in);
        // An object that is listed here but not stored is transient, which the records show just as well.
        in.skip(in.checkCount(in.int32(), 2 * Integer.BYTES) * 2 * Integer.BYTES);
        Ancestry ancestry = new Ancestry(vm);
        Set<Integer> seen = new HashSet<>();
        for (int count = in.checkCount(in.int32(), LEAST_RECORD_SIZE); count > 0; count--) {
            Stored stored = readHeading(in, types);
            if (!seen.add(stored.id())) {
                throw new FormatException("it holds object " + stored.id() + " twice");
            }
            HeapObject trial = RootSet.blank(stored.type());
            trial.readSaved(vm, in);
            ancestry.note(stored.id(), trial);
            objects.add(stored);
        }
        ancestry.checkForCycles();
        for (int count = in.checkCount(in.int32(), LEAST_RECORD_SIZE); count > 0; count--) {
            String export = in.text();
            DataHolder value = in.dataHolder();
            if (export.equals(SaveWriter.PROPERTY_COUNTER) && value.type() == DataHolder.OBJECT) {
                propertyCounter = value;
            }
        }
    }

    private Stored readHeading(ByteReader in, @Nullable IntrinsicClass[] types) {
        int id = in.int32();
        boolean isRoot = in.uint8() != 0;
        int classIndex = in.uint8();
        IntrinsicClass type = classIndex < types.length ? types[classIndex] : null;
        if (type == null) {
            throw new FormatException("object " + id + " is of an unknown intrinsic class");
        }
        HeapObject root = root(id);
        boolean fits = root == null ? !isRoot : isRoot && root.intrinsicClass() == type && !root.isTransient();
        if (id <= 0 || !fits) {
            throw new Fault(ErrorCode.SAVED_GAME_NAMES_UNKNOWN_OBJECT)
                    .explained("object " + id + " does not match the game's");
        }
        return new Stored(id, isRoot, vm.program().bound(type), in.fork());
    }

    private @Nullable HeapObject root(int id) {
        HeapObject object = heap.withId(id);
        return object != null && object.isRoot() ? object : null;
    }

    /** Objects may still object to what they refer to, so a savepoint keeps the way back open. */
    private void apply() {
        heap.savepoint();
        try {
            fillHeap();
        } catch (FormatException | Fault refusal) {
            heap.undo();
            throw refusal;
        }
        heap.forgetUndo();
        PropertyAllocator.of(vm).restore(vm, DataHolders.decode(propertyCounter, this::resolve));
    }

    private void fillHeap() {
        RootSet.reset(vm);
        for (Stored stored : objects) {
            if (!stored.isRoot()) {
                renumbered.put(stored.id(), heap.add(RootSet.blank(stored.type())));
            }
        }
        IntToLongFunction references = this::resolve;
        for (Stored stored : objects) {
            HeapObject object = heap.get(resolve(stored.id()));
            heap.willChange(object);
            object.readSaved(vm, new ObjectReader(stored.data(), references));
        }
        for (Stored stored : objects) {
            heap.get(resolve(stored.id())).afterLoad(vm);
        }
    }

    /** Nil for an object that was not saved. */
    private long resolve(int id) {
        HeapObject root = root(id);
        return root != null ? root.value() : renumbered.getOrDefault(id, Value.NIL);
    }
}
