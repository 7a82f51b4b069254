package tadpole.vm.runtime.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.Image;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** Puts the image's objects and constants on the heap. */
public final class RootSet {
    private RootSet() {}

    /** Every object is placed before any is read, since reading a reference needs to know what it refers to. */
    public static void load(Vm vm) {
        for (Image.StaticObject stored : vm.program().image().objects()) {
            if (stored.classIndex() >= vm.program().image().classes().size()) {
                throw new FormatException("object " + stored.id() + " is of an undeclared intrinsic class");
            }
            HeapObject object = blank(vm.program().classAt(stored.classIndex()));
            if (stored.isTransient()) {
                object.makeTransient();
            }
            vm.heap().addRoot(stored.id(), object);
        }
        try {
            read(vm, true);
        } catch (Fault refusal) {
            throw new FormatException("an object holds an impossible value (" + refusal.describe() + ")");
        }
    }

    /** Returns the persistent objects of the image to their first state. */
    public static void reset(Vm vm) {
        read(vm, false);
    }

    public static HeapObject blank(BoundClass type) {
        Supplier<HeapObject> blank = type.definition().blank();
        if (blank == null) {
            throw new FormatException(
                    "it holds an instance of the abstract class " + type.type().symbol());
        }
        return blank.get();
    }

    private static void read(Vm vm, boolean isFirstLoad) {
        IntToLongFunction objects = vm.heap()::valueOfId;
        List<HeapObject> loaded = new ArrayList<>();
        for (Image.StaticObject stored : vm.program().image().objects()) {
            HeapObject object = vm.heap().get(Value.ofObject(stored.id()));
            if (isFirstLoad || (object.hasChanged() && !stored.isTransient())) {
                if (!isFirstLoad) {
                    vm.heap().willChange(object);
                }
                object.readImage(vm, new ObjectReader(stored.data(), objects));
                loaded.add(object);
            }
        }
        for (HeapObject object : loaded) {
            object.afterLoad(vm);
        }
    }
}
