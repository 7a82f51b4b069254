package tadpole.debugger.fork;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** Names vectors and tables by the properties that hold them, as in {@code lamp.notes} or {@code lamp.notes['oil']}. */
final class Holders {
    private static final int DEEPEST_NESTING = 3;

    /** An object that holds another, with the property or else the key that it is under. */
    private record Link(HeapObject from, int property, long key) {}

    private final InspectionTools tools;
    private final Vm vm;
    private final Map<Long, Link> links = new HashMap<>();

    Holders(InspectionTools tools, Set<Long> containers) {
        this.tools = tools;
        vm = tools.vm();
        Set<Long> wanted = containers;
        for (int nesting = 0; nesting < DEEPEST_NESTING && !wanted.isEmpty(); nesting++) {
            findLinks(wanted);
            wanted = wanted.stream()
                    .map(links::get)
                    .filter(link -> link != null && link.property() == 0)
                    .map(link -> link.from().value())
                    .filter(outer -> !links.containsKey(outer))
                    .collect(Collectors.toSet());
        }
    }

    private void findLinks(Set<Long> wanted) {
        for (int id = 1; id < vm.heap().limit(); id++) {
            HeapObject object = vm.heap().withId(id);
            if (object instanceof TadsObject plain) {
                int[] properties = plain.properties();
                for (int property : properties) {
                    offer(wanted, plain.valueAt(plain.slotOf(property)), plain, property, Value.NIL);
                }
            } else if (object != null) {
                ChangeFinder.forEachEntry(object, (key, value) -> offer(wanted, value, object, 0, key));
            }
        }
    }

    private void offer(Set<Long> wanted, long value, HeapObject from, int property, long key) {
        if (Value.isObject(value) && wanted.contains(value)) {
            links.merge(value, new Link(from, property, key), (old, other) -> rank(other) > rank(old) ? other : old);
        }
    }

    /** A property is a better name than an entry, and best if its object is in the source. */
    private static int rank(Link link) {
        return (link.property() != 0 ? 2 : 0) + (link.from().isRoot() ? 1 : 0);
    }

    Difference.Holder holderOf(long container) {
        List<Link> path = pathTo(container);
        return path.isEmpty()
                ? new Difference.Holder(Value.payload(container), 0)
                : new Difference.Holder(path.get(0).from().id(), path.get(0).property());
    }

    String nameOf(long container) {
        List<Link> path = pathTo(container);
        var name = new StringBuilder(tools.text()
                .identity(path.isEmpty() ? container : path.get(0).from().value()));
        for (Link link : path) {
            name.append(
                    link.property() != 0
                            ? "." + vm.program().names().ofProperty(link.property())
                            : "[" + tools.text().brief(link.key()) + "]");
        }
        return name.toString();
    }

    /** From a property inwards; empty if none leads there. */
    private List<Link> pathTo(long container) {
        List<Link> path = new ArrayList<>();
        for (Link link = links.get(container);
                link != null && path.size() < DEEPEST_NESTING;
                link = links.get(link.from().value())) {
            path.add(0, link);
            if (link.property() != 0) {
                return path;
            }
        }
        return List.of();
    }
}
