package tadpole.vm.compiler.module;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Walks up a class hierarchy, which in a faulty program may be circular and in any may be very deep. */
public final class Ancestry {
    private Ancestry() {}

    /**
     * The classes and all their ancestors, each once, superclasses before subclasses.
     *
     * @param onCycle is given a class that turns out to be its own ancestor
     */
    public static <T> List<T> baseFirst(List<T> classes, Function<T, List<T>> superclassesOf, Consumer<T> onCycle) {
        List<T> order = new ArrayList<>();
        Map<T, Boolean> finished = new HashMap<>();
        Deque<T> path = new ArrayDeque<>();
        Deque<Deque<T>> unvisited = new ArrayDeque<>();
        unvisited.push(new ArrayDeque<>(classes));
        while (!unvisited.isEmpty()) {
            T next = unvisited.getFirst().pollLast();
            if (next == null) {
                unvisited.pop();
                if (!path.isEmpty()) {
                    finished.put(path.getFirst(), true);
                    order.add(path.pop());
                }
                continue;
            }
            Boolean state = finished.putIfAbsent(next, false);
            if (state == null) {
                path.push(next);
                unvisited.push(new ArrayDeque<>(superclassesOf.apply(next)));
            } else if (!state) {
                onCycle.accept(next);
            }
        }
        return order;
    }
}
