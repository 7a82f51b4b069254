package tadpole.vm.make.index;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tadpole.vm.make.index.Declared.Kind;

/** What a program declares. Immutable, and quick enough to ask while the author types. */
public final class SymbolIndex {
    public static final SymbolIndex EMPTY = new SymbolIndex(Map.of());

    private final Map<Path, List<Declared>> byFile;
    private final Map<String, List<Declared>> byName = new HashMap<>();

    /** Every name, in alphabetical order. */
    private final List<Entry> names;

    private record Entry(String lowerCase, List<Declared> declared) {}

    SymbolIndex(Map<Path, List<Declared>> byFile) {
        this.byFile = byFile;
        List<Declared> all = byFile.values().stream().flatMap(List::stream).toList();
        all.forEach(each ->
                byName.computeIfAbsent(each.name(), name -> new ArrayList<>()).add(each));
        // Of the many members with one name, the one that most objects inherit is the likeliest, and the best
        // explained.
        Map<String, Integer> heirs = new HashMap<>();
        all.stream().filter(each -> !each.superclasses().isEmpty()).forEach(each -> ancestry(each.superclasses())
                .forEach(ancestor -> heirs.merge(ancestor, 1, Integer::sum)));
        Comparator<Declared> likeliest = Comparator.comparing(Declared::isMember)
                .thenComparingInt(each -> -heirs.getOrDefault(each.owner(), 0))
                .thenComparing(Declared::kind);
        byName.values().forEach(declared -> declared.sort(likeliest));
        names = byName.entrySet().stream()
                .map(entry -> new Entry(entry.getKey().toLowerCase(Locale.ROOT), entry.getValue()))
                .sorted(Comparator.comparing(Entry::lowerCase))
                .toList();
    }

    /** The modules, and every file that they include. */
    public List<Path> files() {
        return List.copyOf(byFile.keySet());
    }

    /** In order of line, so that an object's members follow it. */
    public List<Declared> in(Path file) {
        return byFile.getOrDefault(file, List.of());
    }

    /** Those whose names hold a text, in either case: first the exact names, then those that begin with it. */
    public Stream<Declared> matching(String part) {
        String wanted = part.toLowerCase(Locale.ROOT);
        return names.stream()
                .filter(entry -> entry.lowerCase().contains(wanted))
                .sorted(Comparator.comparing(entry -> !entry.lowerCase().startsWith(wanted)))
                .flatMap(entry -> entry.declared().stream());
    }

    /** One declaration of each name that could be typed after a prefix. After a dot, only members could. */
    public Stream<Declared> completions(String prefix, boolean afterDot) {
        String wanted = prefix.toLowerCase(Locale.ROOT);
        return names.stream()
                .filter(entry -> entry.lowerCase().startsWith(wanted))
                .map(entry -> entry.declared().get(0))
                .filter(each -> each.name().chars().allMatch(Character::isJavaIdentifierPart)
                        && each.kind() != Kind.UNNAMED_OBJECT)
                .filter(each -> !afterDot || each.kind() == Kind.METHOD || each.kind() == Kind.PROPERTY)
                .sorted(Comparator.comparing(each -> !each.name().startsWith(prefix)));
    }

    /** The function or method that a line is in. */
    public Optional<Declared> routineAt(Path file, int line) {
        return in(file).stream()
                .filter(each -> (each.kind() == Kind.METHOD || each.kind() == Kind.FUNCTION)
                        && each.span().holds(line))
                .findFirst();
    }

    /**
     * What a name on a line may mean, the likeliest first. A member is looked for in the object before the dot, or
     * else in the one that the line is in, and in its classes. On its own line, a member means the one that it overrides.
     *
     * @param qualifier the word before the dot, or empty if there is no dot
     */
    public List<Declared> resolve(String name, String qualifier, Path file, int line) {
        List<Declared> all = byName.getOrDefault(name, List.of());
        List<Declared> others = all.stream()
                .filter(each ->
                        each.span().line() != line || !each.span().file().equals(file))
                .toList();
        for (String owner : ancestry(receivers(qualifier, file, line))) {
            List<Declared> owned =
                    others.stream().filter(each -> each.owner().equals(owner)).toList();
            if (!owned.isEmpty()) {
                return owned;
            }
        }
        List<Declared> originals =
                others.stream().filter(each -> each.kind() != Kind.MODIFICATION).toList();
        return originals.isEmpty() ? all : originals;
    }

    private List<String> receivers(String qualifier, Path file, int line) {
        if (!qualifier.isEmpty() && !qualifier.equals("self")) {
            return List.of(qualifier);
        }
        // Many unnamed objects share a description, which therefore cannot lead to the members of one.
        return in(file).stream()
                .filter(each -> !each.isMember() && each.span().holds(line))
                .flatMap(each ->
                        each.kind() == Kind.UNNAMED_OBJECT ? each.superclasses().stream() : Stream.of(each.name()))
                .toList();
    }

    /** The objects and all their classes, nearest first. */
    private Set<String> ancestry(List<String> objects) {
        Set<String> seen = new LinkedHashSet<>();
        Deque<String> waiting = new ArrayDeque<>(objects);
        while (!waiting.isEmpty()) {
            String next = waiting.remove();
            if (seen.add(next)) {
                byName.getOrDefault(next, List.of()).forEach(each -> waiting.addAll(each.superclasses()));
            }
        }
        return seen;
    }
}
