package tadpole.vm.runtime.core.object;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.BoundClass;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Program;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.value.Value;

/**
 * Inheritance for objects of every class. A search tries the object and its superclasses, then the methods of its
 * intrinsic class, then what the program has added to that class and to the ones above it.
 */
public final class Properties {
    private final Heap heap;
    private final Program program;

    public Properties(Heap heap, Program program) {
        this.heap = heap;
        this.program = program;
    }

    public @Nullable Definition find(HeapObject object, int property) {
        Definition found = object instanceof TadsObject plain ? plain.find(heap, property) : null;
        return found != null ? found : findInClass(object, property);
    }

    /** What {@code inherited} reaches from a method of {@code definer} that was called on {@code target}. */
    public @Nullable Definition findAfter(HeapObject target, long definer, int property) {
        if (Value.isObject(definer) && heap.get(definer).intrinsicClass() == IntrinsicClass.CLASS_MODIFIER) {
            return findAfterModifier(target, definer, property);
        } else if (Value.isObject(definer) && heap.get(definer) instanceof ClassObject) {
            return findAboveClass(target, definer, property);
        }
        Definition found = target instanceof TadsObject plain ? plain.findAfter(heap, definer, property) : null;
        return found != null ? found : findInClass(target, property);
    }

    private @Nullable Definition findInClass(HeapObject object, int property) {
        BoundClass type = searchedClass(object);
        BoundClass.BoundMethod method = type.method(property);
        if (object instanceof ClassObject && (method == null || !method.entry().isStatic())) {
            // A class has its static methods and those of every class, but not those of its instances.
            method = program.bound(IntrinsicClass.INTRINSIC_CLASS).method(property);
        }
        return method != null
                ? new Definition(method.owner().classObject(), Value.EMPTY, method)
                : findInModifiers(type, property);
    }

    private BoundClass searchedClass(HeapObject object) {
        BoundClass represented = object instanceof ClassObject type ? type.represented() : null;
        return represented != null ? represented : program.bound(object.intrinsicClass());
    }

    private @Nullable Definition findInModifiers(@Nullable BoundClass first, int property) {
        for (BoundClass type = first; type != null; type = type.parent()) {
            TadsObject modifier = modifierOf(type);
            Definition found = modifier == null ? null : modifier.find(heap, property);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private @Nullable Definition findAfterModifier(HeapObject target, long definer, int property) {
        for (BoundClass type = searchedClass(target); type != null; type = type.parent()) {
            TadsObject modifier = modifierOf(type);
            if (modifier != null && (modifier.value() == definer || modifier.inheritsFrom(heap, definer))) {
                Definition found = modifier.findAfter(heap, definer, property);
                return found != null ? found : findInModifiers(type.parent(), property);
            }
        }
        return null;
    }

    /** Reflection names an intrinsic class as the definer of its methods and of all that was added to it. */
    private @Nullable Definition findAboveClass(HeapObject target, long classObject, int property) {
        for (BoundClass type = searchedClass(target); type != null; type = type.parent()) {
            if (type.classObject() == classObject) {
                return findInModifiers(type.parent(), property);
            }
        }
        return null;
    }

    /** What the program has added to a class with {@code modify}. */
    public @Nullable TadsObject modifierOf(BoundClass type) {
        if (type.classObject() == Value.NIL) {
            return null;
        }
        long modifier = ((ClassObject) heap.get(type.classObject())).modifier();
        return modifier != Value.NIL && heap.get(modifier) instanceof TadsObject object ? object : null;
    }

    /** The object of the intrinsic class that a modifier belongs to; any other object is returned as it is. */
    public long classModifiedBy(long definer) {
        if (Value.isObject(definer) && heap.get(definer).intrinsicClass() == IntrinsicClass.CLASS_MODIFIER) {
            for (IntrinsicClass type : IntrinsicClass.values()) {
                TadsObject modifier = modifierOf(program.bound(type));
                if (modifier != null && (modifier.value() == definer || modifier.inheritsFrom(heap, definer))) {
                    return program.bound(type).classObject();
                }
            }
        }
        return definer;
    }

    /** The {@code ofKind} test, which an object passes for itself too. */
    public boolean isKindOf(HeapObject object, long kind) {
        if (object.value() == kind) {
            return true;
        } else if (!Value.isObject(kind)) {
            return false;
        } else if (heap.get(kind) instanceof ClassObject) {
            for (BoundClass type = searchedClass(object); type != null; type = type.parent()) {
                if (type.classObject() == kind) {
                    return true;
                }
            }
            return false;
        }
        return object instanceof TadsObject plain && plain.inheritsFrom(heap, kind);
    }

    /** What {@code getSuperclassList} gives. */
    public long[] superclassesOf(HeapObject object) {
        if (object instanceof TadsObject plain && plain.superclasses().length > 0) {
            return plain.superclasses();
        }
        BoundClass type = object instanceof ClassObject ? searchedClass(object).parent() : searchedClass(object);
        return type == null || type.classObject() == Value.NIL ? new long[0] : new long[] {type.classObject()};
    }
}
