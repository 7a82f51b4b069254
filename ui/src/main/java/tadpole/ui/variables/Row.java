package tadpole.ui.variables;

import java.util.List;
import java.util.stream.Stream;
import tadpole.debugger.VariableView;

/**
 * A line of the frame view.
 *
 * <p>Its path is the names that lead to it. Unlike a handle, a path means the same at the next stop.
 */
sealed interface Row {
    List<String> path();

    /** A value, with as many of its children as have been fetched. It is expanded if there are any. */
    record Value(List<String> path, VariableView variable, List<Row> children) implements Row {}

    /** Stands for the children of the value at {@code parent} that have not been fetched. */
    record More(List<String> parent, int remaining) implements Row {
        @Override
        public List<String> path() {
            return Stream.concat(parent.stream(), Stream.of("")).toList();
        }
    }
}
