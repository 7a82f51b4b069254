package tadpole.vm.runtime.core;

import tadpole.vm.runtime.core.heap.HeapObject;

/** The body of an intrinsic method. One with nothing to return gives nil. */
@FunctionalInterface
public interface NativeMethod<T extends HeapObject> {
    long call(Vm vm, T self, Args args);
}
