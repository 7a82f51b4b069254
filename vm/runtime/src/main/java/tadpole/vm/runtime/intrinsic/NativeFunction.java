package tadpole.vm.runtime.intrinsic;

import tadpole.vm.runtime.Vm;

/** The body of an intrinsic function, static method or constructor. One with nothing to return gives nil. */
@FunctionalInterface
public interface NativeFunction {
    long call(Vm vm, Args args);
}
