package tadpole.vm.runtime.interpreter;

/**
 * A {@link Region} as JVM code. It keeps the frame and its variables where the interpreter does, and writes its operands
 * and position back before anything can look. So it can stop after any instruction, or be abandoned by a Java exception,
 * and the interpreter simply goes on.
 */
abstract class CompiledCode {
    /** As {@code resumeAt}: the caller is {@link DispatchLoop}, which takes the stack as it finds it. */
    static final int DISPATCHED = -1;

    /** In place of a callee's code: the frame that asked cannot go on as compiled code. */
    static final CompiledCode STOP = new CompiledCode() {
        @Override
        boolean run(CompiledCalls calls, int resumeAt) {
            return false;
        }
    };

    /**
     * Runs the innermost frame. Returns whether its call is over, and the calling frame's compiled code can go on at the
     * index {@code resumeAt}. Otherwise the stack says what comes next.
     */
    abstract boolean run(CompiledCalls calls, int resumeAt);
}
