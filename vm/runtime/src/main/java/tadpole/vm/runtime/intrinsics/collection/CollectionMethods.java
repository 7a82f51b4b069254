package tadpole.vm.runtime.intrinsics.collection;

import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.IndexedIterator;
import tadpole.vm.runtime.core.data.IteratorObject;
import tadpole.vm.runtime.core.data.ListObject;
import tadpole.vm.runtime.core.data.Sequence;
import tadpole.vm.runtime.core.data.VectorObject;
import tadpole.vm.runtime.core.heap.HeapObject;

/** The abstract intrinsic class Collection, whose methods make iterators. */
public final class CollectionMethods {
    private static final MethodTable TABLE = MethodTable.builder(HeapObject.class)
            .add(0, "createIterator", Arity.NONE, (vm, self, args) -> iterator(vm, frozen(vm, self)))
            .add(1, "createLiveIterator", Arity.NONE, (vm, self, args) -> iterator(vm, self))
            .build();

    public static final ClassDefinition DEFINITION = new ClassDefinition(null, null, () -> TABLE);

    private CollectionMethods() {}

    private static HeapObject frozen(Vm vm, HeapObject collection) {
        if (collection instanceof ListObject) {
            return collection;
        }
        HeapObject snapshot =
                collection instanceof VectorObject vector ? vector.snapshot() : ((LookupTable) collection).snapshot();
        vm.heap().add(snapshot);
        return snapshot;
    }

    private static long iterator(Vm vm, HeapObject collection) {
        IteratorObject iterator = collection instanceof Sequence sequence
                ? new IndexedIterator(sequence)
                : new LookupTableIterator(collection.value());
        return vm.heap().add(iterator);
    }
}
