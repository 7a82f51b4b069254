package tadpole.vm.runtime.core.interpreter;

import tadpole.vm.runtime.value.Fault;

/**
 * What a debugger hears from the interpreter, on the VM thread. It stops the game by not returning, and may look at the
 * stack and change values meanwhile. It ends the run by throwing {@code Halt}.
 */
public interface DebugHook {
    /** No debugger. */
    DebugHook NONE = new DebugHook() {};

    default boolean isPresent() {
        return false;
    }

    /** The chance to add traps to a method before it first runs. */
    default void methodDecoded(Method method) {}

    /** The innermost frame is about to execute a trapped instruction. */
    default void trapped(Frame frame) {}

    /** A frame that {@link Frame#reportExit} marked has just left the stack, uncovering its caller. */
    default void frameExited(Frame caller, boolean byException) {}

    /** Called between instructions, at the same positions in every run, a few hundred ticks apart. */
    default void betweenInstructions() {}

    /** Called now and then by an intrinsic that may work for a long time. */
    default void poll() {}

    /** A property that is a plain double-quoted string is about to be displayed. */
    default void displaying(long definer, int property) {}

    /** The game writes to its main window. The text has its tags, and may end in the middle of one. */
    default void writing(String markup) {}

    /** The innermost frame is executing a {@code throw}. */
    default void throwing(long exception) {}

    /** A run-time error has occurred, and the stack is still whole. */
    default void faulted(Fault fault) {}

    /** The program asks to stop. The innermost frame is in the middle of the instruction that asks. */
    default void breakRequested() {}
}
