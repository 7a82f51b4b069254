package tadpole.vm.make.preinit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.ByteReader;
import tadpole.vm.image.DataHolder;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.Image;
import tadpole.vm.image.Utf8;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.ListObject;
import tadpole.vm.runtime.core.data.StringObject;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.intrinsics.state.PropertyAllocator;
import tadpole.vm.runtime.value.DataHolders;
import tadpole.vm.runtime.value.Value;

/**
 * Writes a finished VM's objects as an image's root set. They keep their IDs, on which hashes and the order of
 * {@code firstObj} depend. Strings and lists become constants, which cost a game nothing to load or to collect.
 */
final class Snapshot {
    private static final String LAST_PROPERTY = "LastProp";

    private final Vm vm;
    private final Image original;
    private final ConstantAppender constants;
    private final List<Image.ClassDependency> classes;
    private final Map<IntrinsicClass, Integer> classIndexes = new EnumMap<>(IntrinsicClass.class);

    /** By object ID, what each string and list has become: a constant, or still an object if it is too large. */
    private final @Nullable DataHolder[] converted;

    private Snapshot(Vm vm) {
        this.vm = vm;
        original = vm.program().image();
        constants = new ConstantAppender(original.constants());
        classes = new ArrayList<>(original.classes());
        converted = new DataHolder[vm.heap().limit()];
    }

    /** The VM cannot be used afterwards. Fails with a FormatException if something is too large for the format. */
    static Image of(Vm vm) {
        return new Snapshot(vm).image();
    }

    private Image image() {
        Map<String, DataHolder> exports = new LinkedHashMap<>(original.exports());
        exports.replace(LAST_PROPERTY, new DataHolder(DataHolder.PROPERTY, PropertyAllocator.last(vm)));
        vm.heap().forgetUndo();
        vm.heap().collect(marker -> {}, object -> false, object -> object.released(vm));
        List<Image.StaticObject> objects = objects();
        return new Image(
                original.timestamp(),
                original.entryPoint(),
                original.sizes(),
                original.code(),
                constants.finish(),
                List.copyOf(classes),
                original.functionSets(),
                objects,
                exports,
                List.of(),
                original.resources(),
                original.debug());
    }

    private List<Image.StaticObject> objects() {
        Image.@Nullable StaticObject[] stored = new Image.StaticObject[vm.heap().limit()];
        for (Image.StaticObject object : original.objects()) {
            stored[object.id()] = object;
        }
        List<Image.StaticObject> objects = new ArrayList<>();
        for (int id = 1; id < stored.length; id++) {
            HeapObject object = vm.heap().withId(id);
            Image.StaticObject before = stored[id];
            if (object != null && before != null && !object.hasChanged()) {
                objects.add(before);
            } else if (object != null && encode(object.value()).type() == DataHolder.OBJECT) {
                int classIndex = before != null ? before.classIndex() : indexOf(object.intrinsicClass());
                objects.add(new Image.StaticObject(id, classIndex, object.isTransient(), new ByteReader(data(object))));
            }
        }
        return objects;
    }

    private byte[] data(HeapObject object) {
        ObjectWriter out = new ObjectWriter(this::encode);
        try {
            object.writeImage(vm, out);
        } catch (FormatException e) {
            throw object.isRoot()
                    ? new FormatException(
                            e.getMessage() + ", in " + vm.program().names().of(object.value()))
                    : e;
        }
        return out.toByteArray();
    }

    /** A program can hold an instance of a class that it never declared, such as an iterator. */
    private int indexOf(IntrinsicClass type) {
        Integer index = classIndexes.get(type);
        if (index == null) {
            index = vm.program().indexOf(type);
            if (index < 0) {
                index = classes.size();
                classes.add(new Image.ClassDependency(type.identifier(), List.of()));
            }
            classIndexes.put(type, index);
        }
        return index;
    }

    private DataHolder encode(long value) {
        int id = Value.payload(value);
        HeapObject object = Value.isReference(value) ? vm.heap().withId(id) : null;
        if (object == null || object.isRoot() || Value.isObject(object.value())) {
            return DataHolders.encode(value);
        }
        DataHolder holder = converted[id];
        if (holder == null) {
            holder = toConstant(object);
            converted[id] = holder;
        }
        if (holder.type() == DataHolder.OBJECT) {
            return DataHolders.encode(value);
        }
        return Value.isData(value) ? holder : new DataHolder(DataHolder.SELF_PRINTING_STRING, holder.payload());
    }

    private DataHolder toConstant(HeapObject object) {
        long size = object instanceof StringObject string
                ? Utf8.encode(string.text()).length
                : (long) ((ListObject) object).elements().length * DataHolder.SIZE;
        if (!constants.fits(Short.BYTES + size)) {
            return new DataHolder(DataHolder.OBJECT, object.id());
        }
        int type = object instanceof StringObject ? DataHolder.STRING : DataHolder.LIST;
        return new DataHolder(type, constants.add(type, data(object)));
    }
}
