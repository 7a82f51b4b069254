package tadpole.ui.variables;

import java.util.List;
import java.util.stream.Stream;
import tadpole.debugger.VariableView;

/**
 * A line of a tree of values.
 *
 * <p>Its path is the names that lead to it. Unlike a handle, a path means the same at the next stop.
 */
public sealed interface Row {
    List<String> path();

    /**
     * A value, with as many of its children as have been fetched. It is expanded if there are any.
     *
     * @param expression how to write it in a watch; empty if there is no way
     */
    record Value(List<String> path, VariableView variable, String expression, List<Row> children) implements Row {}

    /** An expression that has no value just now, and the reason. */
    record Unknown(String expression, String reason) implements Row {
        @Override
        public List<String> path() {
            return List.of(RowLoader.step(expression, 1));
        }
    }

    /**
     * Stands for the children of the value at {@code parent} that have not been fetched.
     *
     * @param remaining 0 if they have not been counted
     */
    record More(List<String> parent, int remaining) implements Row {
        @Override
        public List<String> path() {
            return Stream.concat(parent.stream(), Stream.of("")).toList();
        }
    }
}
