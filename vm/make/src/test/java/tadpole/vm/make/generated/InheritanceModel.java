package tadpole.vm.make.generated;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Inheritance as the reference has it, with no cache and no regard for speed. */
final class InheritanceModel {
    /** An object or class, or what one was before a {@code modify}. */
    static final class Node {
        final String name;
        List<Node> superclasses;
        boolean hasChain;
        boolean hasTag;
        boolean hasConstructor;

        /** The superclasses whose constructors the compiler's own constructor calls, if it wrote one. */
        List<Node> constructed = List.of();

        Node(String name, List<Node> superclasses) {
            this.name = name;
            this.superclasses = superclasses;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private InheritanceModel() {}

    /** On visiting a class, its superclasses come next, and lose any other place that they had or were waiting for. */
    static List<Node> searchOrder(Node start) {
        List<Node> visited = new ArrayList<>();
        Deque<Node> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            Node next = waiting.pop();
            visited.add(next);
            visited.removeAll(next.superclasses);
            waiting.removeAll(next.superclasses);
            for (int i = next.superclasses.size() - 1; i >= 0; i--) {
                if (!waiting.contains(next.superclasses.get(i))) {
                    waiting.push(next.superclasses.get(i));
                }
            }
        }
        return visited;
    }

    /** The constructors that {@code new} runs. Once it has found the first, only that class's ancestry counts. */
    static List<Node> constructors(Node instantiated) {
        return searchOrder(instantiated).stream()
                .filter(node -> node.hasConstructor || !node.constructed.isEmpty())
                .findFirst()
                .map(InheritanceModel::constructorsFrom)
                .orElse(List.of());
    }

    /** Each constructor that is written out goes on with {@code inherited}. */
    private static List<Node> constructorsFrom(Node target) {
        List<Node> run = new ArrayList<>();
        for (Node node : searchOrder(target)) {
            if (node.hasConstructor) {
                run.add(node);
            } else if (!node.constructed.isEmpty()) {
                node.constructed.forEach(superclass -> run.addAll(constructorsFrom(superclass)));
                break;
            }
        }
        return run;
    }
}
