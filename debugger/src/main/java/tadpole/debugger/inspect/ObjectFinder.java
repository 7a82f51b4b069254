package tadpole.debugger.inspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Names;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** Searches the objects that the game can still reach. */
final class ObjectFinder {
    private record Match(long object, int rank, String name) {}

    private final Vm vm;
    private final ValueText text;
    private final Names names;
    private final List<TadsObject> live = new ArrayList<>();
    private @Nullable Map<Long, List<Long>> contents;

    ObjectFinder(Vm vm, ValueText text) {
        this.vm = vm;
        this.text = text;
        names = vm.program().names();
        Predicate<HeapObject> reachable = vm.interpreter().reachability();
        for (int id = 1; id < vm.heap().limit(); id++) {
            if (vm.heap().withId(id) instanceof TadsObject object && reachable.test(object) && isDistinct(object)) {
                live.add(object);
            }
        }
    }

    /** To an author, an object and the earlier versions that {@code modify} leaves beneath it are one. */
    private boolean isDistinct(TadsObject object) {
        String name = names.find(object.value());
        return object.intrinsicClass() == IntrinsicClass.TADS_OBJECT
                && (name == null || names.valueOf(name) == object.value());
    }

    List<Long> find(String query, String className) {
        long kind = className.isBlank() ? Value.NIL : names.valueOf(className.strip());
        if (kind != Value.NIL && !Value.isObject(kind)) {
            throw new DebugException("The game has no class named " + className.strip() + ".");
        }
        String wanted = query.strip().toLowerCase(Locale.ROOT);
        List<Match> matches = new ArrayList<>();
        for (TadsObject object : live) {
            int rank = kind == Value.NIL || vm.properties().isKindOf(object, kind) ? rank(object, wanted) : -1;
            if (rank >= 0) {
                matches.add(new Match(object.value(), rank, text.identity(object.value())));
            }
        }
        matches.sort(Comparator.comparingInt(Match::rank).thenComparing(Match::name, String.CASE_INSENSITIVE_ORDER));
        return matches.stream().map(Match::object).toList();
    }

    /** Lower is better, and -1 is no match. */
    private int rank(TadsObject object, String wanted) {
        String symbol = names.find(object.value());
        int at = symbol == null ? -1 : symbol.toLowerCase(Locale.ROOT).indexOf(wanted);
        if (symbol != null && at >= 0 && wanted.isEmpty()) {
            // The system's own names begin with an underscore, and would otherwise fill the first screen.
            return symbol.startsWith("_") ? 2 : 1;
        } else if (symbol != null && at >= 0) {
            return symbol.length() == wanted.length() ? 0 : at == 0 ? 1 : 2;
        }
        String label = text.label(object);
        return wanted.isEmpty()
                        || (label != null && label.toLowerCase(Locale.ROOT).contains(wanted))
                ? 3
                : -1;
    }

    /** With nil for the container, the outermost objects that hold something. */
    List<Long> inside(long container) {
        if (contents == null) {
            contents = mapContents();
        }
        return contents.getOrDefault(container, List.of());
    }

    private Map<Long, List<Long>> mapContents() {
        Map<Long, List<Long>> inside = new HashMap<>();
        long property = names.valueOf("location");
        if (Value.tag(property) != Value.PROPERTY) {
            return inside;
        }
        for (TadsObject object : live) {
            Definition location = object.isClass() ? null : object.find(vm.heap(), Value.payload(property));
            long container = location != null && Value.isObject(location.value()) ? location.value() : Value.NIL;
            inside.computeIfAbsent(container, key -> new ArrayList<>()).add(object.value());
        }
        inside.computeIfAbsent(Value.NIL, key -> new ArrayList<>()).removeIf(object -> !inside.containsKey(object));
        inside.values().forEach(list -> list.sort(Comparator.comparing(text::identity, String.CASE_INSENSITIVE_ORDER)));
        return inside;
    }
}
