package tadpole.debugger.inspect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Names;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** Names objects as their author would. A number appears only where nothing else tells an object from its like. */
final class ObjectNames {
    private static final int LONGEST_LABEL = 40;

    private final Vm vm;
    private final Names names;

    /** The image's objects that have no symbol. */
    private final List<Long> anonymous = new ArrayList<>();

    /** Whether several of those have a class and a label in common. */
    private final Map<List<String>, Boolean> shared = new HashMap<>();

    ObjectNames(Vm vm) {
        this.vm = vm;
        names = vm.program().names();
    }

    /** Such as {@code lamp}, {@code Key 'brass key'}, {@code TakeAction} or {@code Coin#123 'coin'}. */
    String of(long value) {
        TadsObject object = names.find(value) == null ? vm.objectAs(value, TadsObject.class) : null;
        if (object == null) {
            return reference(value);
        }
        String nearest = nearestClass(object);
        if (isRule(nearest)) {
            return ofMatch(object, nearest);
        }
        String label = label(object);
        if (label == null) {
            return reference(value);
        }
        boolean isUnique = object.isRoot() && !isShared(nearest, label);
        return (isUnique ? nearest : reference(value)) + " " + ValueText.quote(label, '\'', LONGEST_LABEL);
    }

    /** An object's symbol, or else its class and number. */
    String reference(long value) {
        String symbol = names.find(value);
        if (symbol != null) {
            return symbol;
        }
        String kind = vm.isFunction(value) ? "function" : nearestClass(vm.heap().get(value));
        return kind + "#" + Value.payload(value);
    }

    /** The nearest ancestor with a name of its own; {@code modify} leaves ancestors that share the object's. */
    String nearestClass(HeapObject object) {
        if (!(object instanceof TadsObject plain)) {
            return object.intrinsicClass().symbol();
        }
        for (long ancestor : plain.ancestors(vm.heap())) {
            String name = names.find(ancestor);
            if (name != null && !name.equals(names.find(object.value()))) {
                return name;
            }
        }
        return "object";
    }

    /** Both standard libraries keep what the player calls a thing in {@code name}. */
    @Nullable
    String label(TadsObject object) {
        long property = names.valueOf("name");
        Definition found =
                Value.tag(property) == Value.PROPERTY ? object.find(vm.heap(), Value.payload(property)) : null;
        String label = found != null && Value.isString(found.value()) ? vm.string(found.value()) : "";
        return label.isEmpty() ? null : label;
    }

    /** A grammar rule is a class, named as in {@code predicate(Take)}. */
    private static boolean isRule(String symbol) {
        return symbol.endsWith(")");
    }

    /** What a rule matched goes by the class that the rule was given, and by the rule's tag if that says more. */
    private String ofMatch(TadsObject match, String rule) {
        String tag = rule.substring(rule.indexOf('(') + 1, rule.length() - 1);
        for (long ancestor : match.ancestors(vm.heap())) {
            String name = names.find(ancestor);
            if (name != null && !isRule(name)) {
                return name.contains(tag) ? name : name + "(" + tag + ")";
            }
        }
        return rule;
    }

    private boolean isShared(String className, String label) {
        if (anonymous.isEmpty()) {
            for (int id = 1; id < vm.heap().limit(); id++) {
                if (vm.heap().withId(id) instanceof TadsObject object
                        && object.isRoot()
                        && names.find(object.value()) == null) {
                    anonymous.add(object.value());
                }
            }
        }
        return shared.computeIfAbsent(
                List.of(className, label),
                key -> anonymous.stream()
                                .map(value -> vm.objectAs(value, TadsObject.class))
                                .filter(other -> other != null
                                        && label.equals(label(other))
                                        && className.equals(nearestClass(other)))
                                .count()
                        > 1);
    }
}
