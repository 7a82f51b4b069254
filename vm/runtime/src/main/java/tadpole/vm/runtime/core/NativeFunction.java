package tadpole.vm.runtime.core;

/** The body of an intrinsic function, static method or constructor. One with nothing to return gives nil. */
@FunctionalInterface
public interface NativeFunction {
    long call(Vm vm, Args args);
}
