package tadpole.vm.compiler.module;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.diagnostic.Spelling;
import tadpole.vm.compiler.symbol.GlobalScope;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.compiler.syntax.Name;

/** One module's view of the global names. It remembers what was asked, so that a build can tell when that changes. */
final class ModuleScope implements GlobalScope {
    private final GlobalSymbols symbols;
    private final Diagnostics diagnostics;
    private final Set<String> consulted = new LinkedHashSet<>();
    private final Set<String> mentions = new LinkedHashSet<>();
    private final Set<String> ancestors = new HashSet<>();
    private final Map<String, Symbol.Property> assumed = new HashMap<>();

    ModuleScope(GlobalSymbols symbols, Diagnostics diagnostics) {
        this.symbols = symbols;
        this.diagnostics = diagnostics;
    }

    @Override
    public @Nullable Symbol find(String name) {
        consulted.add(name);
        Symbol symbol = symbols.find(name);
        if (symbol != null) {
            mentions.add(name);
        }
        return symbol != null ? symbol : assumed.get(name);
    }

    @Override
    public Symbol.Property assumeProperty(String name, SourcePosition place) {
        consulted.add(name);
        mentions.add(name);
        return assumed.computeIfAbsent(name, absent -> new Symbol.Property(name, place, false));
    }

    @Override
    public int classIndex(String identifier) {
        return symbols.classes().indexOf(identifier);
    }

    @Override
    public Collection<String> names() {
        return symbols.names();
    }

    /** Takes an exported name that no module defines for a property. An export is no use of a name, which bears on IDs. */
    void assumeExported(Name name) {
        consulted.add(name.text());
        if (symbols.find(name.text()) == null && !assumed.containsKey(name.text())) {
            diagnostics.warning(
                    DiagnosticKind.PROPERTY_ASSUMED,
                    name.range(),
                    "undefined symbol '" + name.text() + "' is taken for a property"
                            + Spelling.suggestion(name.text(), names()));
            assumeProperty(name.text(), SourcePosition.of(name.range()));
        }
    }

    List<String> superclassesOf(String name) {
        consulted.add(name);
        GlobalSymbols.Entry entry = symbols.entry(name);
        return entry == null ? List.of() : entry.superclasses();
    }

    /** Deriving from a class counts as a use of all its ancestors, which bears on their IDs. */
    void mentionAncestors(List<String> classes) {
        Deque<String> pending = new ArrayDeque<>(classes);
        while (!pending.isEmpty()) {
            String name = pending.pop();
            if (ancestors.add(name) && find(name) != null) {
                pending.addAll(superclassesOf(name));
            }
        }
    }

    /** Reports a name that is undefined, or is not {@code expected}, such as "a class". */
    void reportWrongKind(Name name, String expected) {
        reportWrongKind(name, expected, symbol -> true);
    }

    void reportNotAClass(Name name) {
        reportWrongKind(name, "a class", Symbol::looksLikeClass);
    }

    private void reportWrongKind(Name name, String expected, Predicate<Symbol> couldBeMeant) {
        Symbol symbol = find(name.text());
        diagnostics.error(
                name.range(),
                symbol == null
                        ? "undefined symbol '" + name.text() + "' where " + expected + " is needed"
                                + Spelling.suggestion(
                                        name.text(),
                                        symbols.all().stream()
                                                .filter(couldBeMeant)
                                                .map(Symbol::name)
                                                .toList())
                        : "'" + name.text() + "' is " + symbol.description() + ", but " + expected + " is needed here");
    }

    List<String> mentions() {
        return List.copyOf(mentions);
    }

    Map<String, String> assumptions() {
        Map<String, String> assumptions = new LinkedHashMap<>();
        for (String name : consulted) {
            assumptions.put(name, symbols.signature(name));
        }
        return assumptions;
    }
}
