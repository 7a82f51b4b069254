package tadpole.debugger;

import org.jspecify.annotations.Nullable;

/**
 * One call on the stack.
 *
 * @param index 0 for the innermost frame
 * @param name such as {@code lamp.actionDobjTake}, {@code main} or {@code anonymous function in main}
 * @param arguments the argument values, comma-separated, without parentheses
 * @param location null in an intrinsic, and in code without debug records
 */
public record FrameView(
        int index, String name, String arguments, @Nullable SourceLocation location) {
    public String title() {
        return name + "(" + arguments + ")";
    }
}
