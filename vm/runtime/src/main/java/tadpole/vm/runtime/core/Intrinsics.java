package tadpole.vm.runtime.core;

import org.jspecify.annotations.Nullable;

/** The intrinsic classes and function sets that a VM is assembled with. It is asked from any thread. */
public interface Intrinsics {
    /** Asked only when the program first needs the class, to keep start-up short. */
    ClassDefinition definitionOf(IntrinsicClass type);

    /** {@code name} is a function set's identifier without its version. Null if we do not have it. */
    @Nullable
    FunctionTable functionSet(String name);

    /** Does what the VM's options ask for before the program starts. */
    void startUp(Vm vm);
}
