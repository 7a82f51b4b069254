package tadpole.vm.compiler.module;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The intrinsic classes or the function sets that a program needs, each at the latest version that is declared. */
public final class Dependencies {
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Integer> indexes = new HashMap<>();

    /** A name and version such as {@code list/030008}, and for a class the properties that call its methods. */
    public record Entry(String identifier, List<String> methods) {}

    Dependencies() {}

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** Takes a name without a version. Returns -1 if it is not needed. */
    public int indexOf(String name) {
        return indexes.getOrDefault(name, -1);
    }

    /** Returns its index. */
    int add(String identifier, List<String> methods) {
        int slash = identifier.indexOf('/');
        String name = slash < 0 ? identifier : identifier.substring(0, slash);
        int index = indexOf(name);
        if (index < 0) {
            indexes.put(name, entries.size());
            entries.add(new Entry(identifier, methods));
            return entries.size() - 1;
        }
        Entry known = entries.get(index);
        entries.set(
                index,
                new Entry(
                        identifier.compareTo(known.identifier()) > 0 ? identifier : known.identifier(),
                        methods.size() > known.methods().size() ? methods : known.methods()));
        return index;
    }
}
