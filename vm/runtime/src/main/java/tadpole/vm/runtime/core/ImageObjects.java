package tadpole.vm.runtime.core;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.Image;
import tadpole.vm.runtime.core.object.ClassObject;
import tadpole.vm.runtime.value.Value;

/** What can be told of an image's objects without loading them. As a function, it gives the value for an object ID. */
final class ImageObjects implements IntToLongFunction {
    private final Map<Integer, Integer> tagsOfStringsAndLists = new HashMap<>();
    private final Map<IntrinsicClass, Long> classObjects = new EnumMap<>(IntrinsicClass.class);

    /** {@code declared} has the classes in the order in which the image numbers them. */
    ImageObjects(Image image, @Nullable IntrinsicClass[] declared) {
        int lastIndex = -1;
        IntrinsicClass type = null;
        for (Image.StaticObject stored : image.objects()) {
            // Objects come in runs of one class, and this loop runs before HotSpot has compiled anything.
            if (stored.classIndex() != lastIndex) {
                lastIndex = stored.classIndex();
                type = classAt(declared, lastIndex);
            }
            if (type == IntrinsicClass.STRING || type == IntrinsicClass.LIST) {
                tagsOfStringsAndLists.put(stored.id(), type == IntrinsicClass.STRING ? Value.STRING : Value.LIST);
            } else if (type == IntrinsicClass.INTRINSIC_CLASS) {
                IntrinsicClass represented = classAt(declared, ClassObject.classIndexIn(stored.data()));
                if (represented != null) {
                    classObjects.putIfAbsent(represented, Value.ofObject(stored.id()));
                }
            }
        }
    }

    private static @Nullable IntrinsicClass classAt(@Nullable IntrinsicClass[] declared, int index) {
        return index >= 0 && index < declared.length ? declared[index] : null;
    }

    /** The object that stands for a class, or nil. */
    long classObjectOf(IntrinsicClass type) {
        return classObjects.getOrDefault(type, Value.NIL);
    }

    /** An ID that the image does not use fails only if the program follows it. */
    @Override
    public long applyAsLong(int id) {
        if (id < 0) {
            throw new FormatException("an object ID is out of range");
        }
        Integer tag = tagsOfStringsAndLists.isEmpty() ? null : tagsOfStringsAndLists.get(id);
        return tag == null ? Value.ofObject(id) : Value.of(tag, id);
    }
}
