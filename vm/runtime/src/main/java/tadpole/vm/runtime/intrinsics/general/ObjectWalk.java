package tadpole.vm.runtime.intrinsics.general;

import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.intrinsics.object.ObjectMethods;
import tadpole.vm.runtime.intrinsics.state.PropertyAllocator;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** {@code firstObj} and {@code nextObj}, which visit objects in the order of their IDs. */
final class ObjectWalk {
    private static final int INSTANCES = 1;
    private static final int CLASSES = 2;

    private ObjectWalk() {}

    static long first(Vm vm, Args args) {
        return search(vm, 1, args, 0);
    }

    static long next(Vm vm, Args args) {
        return search(vm, Value.payload(reference(args.get(0))) + 1, args, 1);
    }

    /** The arguments from {@code filter} on are a class, flags, both or neither. */
    private static long search(Vm vm, int start, Args args, int filter) {
        long first = args.get(filter);
        if (args.count() == filter) {
            return search(vm, start, Value.NIL, INSTANCES);
        } else if (args.count() > filter + 1) {
            return search(vm, start, reference(first), args.integer(filter + 1));
        } else if (Value.isInt(first)) {
            return search(vm, start, Value.NIL, Value.payload(first));
        } else if (Value.isObject(first)) {
            return search(vm, start, first, INSTANCES);
        }
        throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE);
    }

    private static long reference(long value) {
        if (!Value.isReference(value) || Value.payload(value) < 0) {
            throw new Fault(ErrorCode.NOT_AN_OBJECT);
        }
        return value;
    }

    private static long search(Vm vm, int start, long kind, int flags) {
        Heap heap = vm.heap();
        if (kind != Value.NIL && heap.get(kind) instanceof TadsObject ancestor) {
            return searchHeirs(heap, start, ancestor, flags);
        }
        PropertyAllocator.putOnHeap(vm);
        for (int id = start; id < heap.limit(); id++) {
            HeapObject object = heap.withId(id);
            if (object != null && isWanted(object, flags) && isInstance(vm, object, kind)) {
                return object.value();
            }
        }
        return Value.NIL;
    }

    private static long searchHeirs(Heap heap, int start, TadsObject ancestor, int flags) {
        for (int id = ancestor.nextHeir(heap, start); id >= 0; id = ancestor.nextHeir(heap, id + 1)) {
            HeapObject object = heap.get(id);
            if (isWanted(object, flags)) {
                return object.value();
            }
        }
        return Value.NIL;
    }

    private static boolean isWanted(HeapObject object, int flags) {
        return (flags & (ObjectMethods.isClass(object) ? CLASSES : INSTANCES)) != 0
                && object.intrinsicClass() != IntrinsicClass.CLASS_MODIFIER;
    }

    /** Strings and lists are visited only when their class is asked for. */
    private static boolean isInstance(Vm vm, HeapObject object, long kind) {
        return kind == Value.NIL
                ? Value.isObject(object.value())
                : object.value() != kind && vm.properties().isKindOf(object, kind);
    }
}
