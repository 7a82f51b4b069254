package tadpole.vm.runtime.intrinsics.state;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import tadpole.vm.image.ByteReader;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.Image;
import tadpole.vm.runtime.core.RootSet;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** The superclass lists that a saved game would put in force, by the file's object IDs. */
final class Ancestry {
    private final Vm vm;
    private final Map<Integer, long[]> superclasses = new LinkedHashMap<>();
    private final Map<Integer, Image.StaticObject> imageObjects = new HashMap<>();

    /** False while an object's ancestors are being visited, and true afterwards. */
    private final Map<Integer, Boolean> cleared = new HashMap<>();

    Ancestry(Vm vm) {
        this.vm = vm;
    }

    void note(int id, HeapObject stored) {
        if (stored instanceof TadsObject object) {
            superclasses.put(id, object.superclasses());
        }
    }

    /** An object that inherits from itself would end the game at its first use. */
    void checkForCycles() {
        ArrayDeque<Integer> path = new ArrayDeque<>(superclasses.keySet());
        while (!path.isEmpty()) {
            int id = path.pop();
            if (id < 0) {
                cleared.put(~id, true);
            } else if (cleared.putIfAbsent(id, false) == null) {
                path.push(~id);
                for (long superclass : superclassesOf(id)) {
                    int parent = Value.payload(superclass);
                    if (parent < 0 || !cleared.getOrDefault(parent, true)) {
                        throw new FormatException("object " + id + " cannot inherit from object " + parent);
                    }
                    path.push(parent);
                }
            }
        }
    }

    /** An object of the image that the file leaves out goes back to the image's list. */
    private long[] superclassesOf(int id) {
        long[] stored = superclasses.get(id);
        if (stored != null) {
            return stored;
        }
        if (!(vm.heap().withId(id) instanceof TadsObject object) || !object.isRoot()) {
            return new long[0];
        }
        if (!object.hasChanged() || object.isTransient()) {
            return object.superclasses();
        }
        HeapObject original = RootSet.blank(vm.classOf(object));
        original.readImage(vm, new ObjectReader(imageData(id), Value::ofObject));
        return ((TadsObject) original).superclasses();
    }

    private ByteReader imageData(int id) {
        if (imageObjects.isEmpty()) {
            for (Image.StaticObject object : vm.program().image().objects()) {
                imageObjects.put(object.id(), object);
            }
        }
        return Objects.requireNonNull(imageObjects.get(id)).data();
    }
}
