package tadpole.vm.runtime.core.interpreter;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.DecodedMethod;

/** Turns busy code into JVM code. One serves all the VMs of a program, on any threads. */
public interface RegionCompiler {
    /** A region has no more instructions than this. */
    int MOST_INSTRUCTIONS = 500;

    /**
     * Compiles the instructions that follow from {@code entry}, where the frame has {@code depth} operands, for the VM that
     * the fast paths belong to. Gives null if they must be left to the interpreter.
     *
     * @param trapped the method's code with its traps, at which a region ends; without any, its decoded instructions
     */
    @Nullable
    CompiledCode compile(Method method, long[] trapped, int entry, int depth, CallFastPaths fastPaths);

    /** Hears of a method that is busy already, in a run that is still too young to compile. */
    default void expect(DecodedMethod method) {}
}
