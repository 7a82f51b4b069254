package tadpole.ui.variables;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the user has asked to see of a tree of values. Rows go by their paths.
 *
 * @param expanded how many children to show
 * @param called the methods whose results stand in their places
 * @param filter in lower case; only rows with this in their names, and those that lead to them, are shown
 * @param closed the rows that the filter is not to open
 */
record TreeState(
        Map<List<String>, Integer> expanded, Set<List<String>> called, String filter, Set<List<String>> closed) {
    TreeState {
        expanded = Map.copyOf(expanded);
        called = Set.copyOf(called);
        closed = Set.copyOf(closed);
    }
}
