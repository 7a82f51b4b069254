package tadpole.vm.runtime.intrinsics.collection;

import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.IteratorObject;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The methods of the intrinsic class Iterator. */
public final class IteratorMethods {
    public static final MethodTable TABLE = MethodTable.builder(IteratorObject.class)
            .add(0, "getNext", Arity.NONE, (vm, self, args) -> getNext(vm, self))
            .add(1, "isNextAvailable", Arity.NONE, (vm, self, args) -> Value.ofBoolean(self.hasNext(vm)))
            .add(2, "resetIterator", Arity.NONE, (vm, self, args) -> reset(vm, self))
            .add(3, "getCurKey", Arity.NONE, (vm, self, args) -> self.currentKey(vm))
            .add(4, "getCurVal", Arity.NONE, (vm, self, args) -> self.currentValue(vm))
            .build();

    public IteratorMethods() {}

    private static long getNext(Vm vm, IteratorObject self) {
        long next = self.nextValue(vm);
        if (next == Value.EMPTY) {
            throw new Fault(ErrorCode.VALUE_BEYOND_LIMITS).explained("the iterator has no more elements");
        }
        return next;
    }

    private static long reset(Vm vm, IteratorObject self) {
        self.moveTo(vm.heap(), 0);
        return Value.NIL;
    }
}
