package tadpole.vm.compiler.module;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.diagnostic.Spelling;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.compiler.symbol.Symbol;

/** The global names of a whole program. It never changes once merged, so modules can share it between threads. */
public final class GlobalSymbols {
    /** The properties that can be overloaded operators. */
    public static final List<String> OPERATORS = List.of(
            "operator +",
            "operator -",
            "operator *",
            "operator /",
            "operator %",
            "operator ^",
            "operator <<",
            "operator >>",
            "operator >>>",
            "operator ~",
            "operator |",
            "operator &",
            "operator negate",
            "operator []",
            "operator []=");

    private static final List<String> PREDEFINED_PROPERTIES = List.of(
            "construct",
            "finalize",
            "grammarInfo",
            "grammarTag",
            "miscVocab",
            "lexicalParent",
            "sourceTextOrder",
            "sourceTextGroup",
            "sourceTextGroupName",
            "sourceTextGroupOrder");

    /** The language needs these even if no header declares them. */
    private static final List<String> PREDEFINED_CLASSES = List.of(
            "tads-object/000000",
            "list/000000",
            "dictionary2/030000",
            "grammar-production/030000",
            "vector/000000",
            "anon-func-ptr/000000",
            "int-class-mod/030000",
            "lookuptable/030003");

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Set<String> shared = new HashSet<>();
    private final Dependencies classes = new Dependencies();
    private final Dependencies functionSets = new Dependencies();

    /**
     * A name's meaning and origin.
     *
     * @param module the first that declares it, or -1 for the compiler's own
     * @param position where it comes among that module's declarations
     * @param tentative whether it has only been mentioned, by {@code extern} or in a grammar rule
     */
    public record Entry(Symbol symbol, int module, int position, List<String> superclasses, boolean tentative) {
        private Entry meaning(Symbol other, List<String> otherSuperclasses) {
            return new Entry(other, module, position, otherSuperclasses, tentative);
        }
    }

    private GlobalSymbols() {
        for (List<String> names : List.of(PREDEFINED_PROPERTIES, OPERATORS)) {
            for (String name : names) {
                Symbol property = new Symbol.Property(name, SourcePosition.NOWHERE, false);
                entries.put(name, new Entry(property, -1, entries.size(), List.of(), false));
            }
        }
        for (String identifier : PREDEFINED_CLASSES) {
            classes.add(identifier, List.of());
        }
    }

    /** Takes the modules in link order. Reports names that clash, and what is modified before it is defined. */
    public static GlobalSymbols merge(List<Declarations> modules, Diagnostics diagnostics) {
        GlobalSymbols symbols = new GlobalSymbols();
        symbols.declareAll(modules, false, diagnostics);
        symbols.declareAll(modules, true, diagnostics);
        return symbols;
    }

    public @Nullable Symbol find(String name) {
        Entry entry = entries.get(name);
        return entry == null ? null : entry.symbol();
    }

    public @Nullable Entry entry(String name) {
        return entries.get(name);
    }

    /** Whether more than one module declares the name, as happens to a property that several classes define. */
    public boolean isShared(String name) {
        return shared.contains(name);
    }

    public Collection<Entry> entries() {
        return Collections.unmodifiableCollection(entries.values());
    }

    public List<Symbol> all() {
        return entries.values().stream().map(Entry::symbol).toList();
    }

    public Dependencies classes() {
        return classes;
    }

    public Dependencies functionSets() {
        return functionSets;
    }

    Set<String> names() {
        return entries.keySet();
    }

    /** All that another module's code can depend on about a name. Where it is defined is no part of that. */
    String signature(String name) {
        Entry entry = entries.get(name);
        if (entry == null) {
            return "";
        }
        Symbol symbol = entry.symbol();
        StringBuilder text = new StringBuilder(symbol.description());
        if (symbol instanceof Symbol.Function function) {
            text.append(function.required()).append(' ').append(function.optional());
            text.append(function.varargs()).append(function.multiMethod());
        } else if (symbol instanceof Symbol.Builtin builtin) {
            text.append(builtin.set()).append(' ').append(builtin.index()).append(' ');
            text.append(builtin.required())
                    .append(' ')
                    .append(builtin.optional())
                    .append(builtin.varargs());
        } else if (symbol instanceof Symbol.IntrinsicClass type) {
            text.append(type.classIndex());
        } else if (symbol instanceof Symbol.Property property) {
            text.append(property.vocabulary());
        } else if (symbol instanceof Symbol.Enumerator enumerator) {
            text.append(enumerator.token());
        }
        for (String superclass : entry.superclasses()) {
            text.append(' ').append(superclass);
        }
        return text.toString();
    }

    private void declareAll(List<Declarations> modules, boolean tentative, Diagnostics diagnostics) {
        for (int module = 0; module < modules.size(); module++) {
            int position = 0;
            for (Declaration declaration : modules.get(module).list()) {
                position++;
                if ((declaration.role() == Declaration.Role.TENTATIVE) == tentative) {
                    Entry entry = new Entry(
                            indexed(declaration),
                            module,
                            position,
                            declaration.identifier().isEmpty() ? declaration.related() : List.of(),
                            tentative);
                    declare(entry, declaration.role(), diagnostics);
                }
            }
        }
    }

    private Symbol indexed(Declaration declaration) {
        Symbol symbol = declaration.symbol();
        if (symbol instanceof Symbol.IntrinsicClass) {
            return new Symbol.IntrinsicClass(
                    symbol.name(), symbol.place(), classes.add(declaration.identifier(), declaration.related()));
        } else if (symbol instanceof Symbol.Builtin builtin) {
            int set = functionSets.add(declaration.identifier(), List.of());
            return new Symbol.Builtin(
                    builtin.name(),
                    builtin.place(),
                    set,
                    builtin.index(),
                    builtin.required(),
                    builtin.optional(),
                    builtin.varargs(),
                    builtin.returns());
        }
        return symbol;
    }

    private void declare(Entry entry, Declaration.Role role, Diagnostics diagnostics) {
        Symbol symbol = entry.symbol();
        Entry known = entries.putIfAbsent(symbol.name(), entry);
        if (role == Declaration.Role.MODIFY || role == Declaration.Role.REPLACE) {
            revise(known, entry, role, diagnostics);
        } else if (known != null && role != Declaration.Role.DEFINE && isRepeat(known.symbol(), symbol)) {
            repeat(known, entry);
        } else if (known != null && role != Declaration.Role.TENTATIVE) {
            diagnostics.error(symbol.place().range(), clash(known.symbol(), symbol));
        }
    }

    private void repeat(Entry known, Entry again) {
        Symbol symbol = again.symbol();
        if (again.tentative() && !(symbol instanceof Symbol.Property)) {
            return;
        }
        if (known.module() != again.module()) {
            shared.add(symbol.name());
        }
        if ((symbol instanceof Symbol.Property property && property.vocabulary())
                || (symbol instanceof Symbol.Enumerator enumerator && enumerator.token())) {
            entries.put(symbol.name(), known.meaning(symbol, List.of()));
        } else if (again.module() < known.module()
                || (again.module() == known.module() && again.position() < known.position())) {
            entries.put(
                    symbol.name(),
                    new Entry(
                            known.symbol(), again.module(), again.position(), known.superclasses(), known.tentative()));
        }
    }

    private void revise(@Nullable Entry known, Entry entry, Declaration.Role role, Diagnostics diagnostics) {
        Symbol symbol = entry.symbol();
        boolean replaces = role == Declaration.Role.REPLACE;
        String refusal = "cannot " + (replaces ? "replace" : "modify") + " '" + symbol.name() + "', which is ";
        if (known == null) {
            diagnostics.error(
                    symbol.place().range(),
                    refusal + "not defined earlier in this module or in a module listed before it"
                            + Spelling.suggestion(symbol.name(), names()));
            return;
        }
        Symbol old = known.symbol();
        boolean fits = symbol instanceof Symbol.Function
                ? old instanceof Symbol.Function function && !function.multiMethod()
                : isPlainOrClass(old) || (old instanceof Symbol.IntrinsicClass && !replaces);
        if (!fits) {
            diagnostics.error(symbol.place().range(), refusal + describe(old));
        } else if (old instanceof Symbol.Function before
                && symbol instanceof Symbol.Function after
                && (before.required() != after.required() || before.varargs() != after.varargs())) {
            diagnostics.error(
                    symbol.place().range(),
                    "the new '" + symbol.name() + "' must take the same number of arguments as the old one ("
                            + old.place() + "), which takes " + (before.varargs() ? "at least " : "")
                            + before.required());
        } else if (replaces || symbol instanceof Symbol.Function) {
            entries.put(symbol.name(), known.meaning(symbol, entry.superclasses()));
        }
    }

    static boolean isPlainOrClass(@Nullable Symbol symbol) {
        return symbol instanceof Symbol.StaticObject object
                && (object.kind() == Symbol.StaticObject.Kind.PLAIN || object.kind() == Symbol.StaticObject.Kind.CLASS);
    }

    private static boolean isRepeat(Symbol known, Symbol again) {
        if (known instanceof Symbol.Function function && !function.multiMethod()) {
            return false;
        } else if (known instanceof Symbol.Builtin) {
            return known.value().equals(again.value());
        } else if (known instanceof Symbol.IntrinsicClass type) {
            return again instanceof Symbol.IntrinsicClass other && type.classIndex() == other.classIndex();
        }
        return known.description().equals(again.description());
    }

    private static String clash(Symbol known, Symbol again) {
        String message = "'" + known.name() + "' is already defined as " + describe(known);
        if (known instanceof Symbol.Function first && again instanceof Symbol.Function second) {
            return message
                    + (first.multiMethod() == second.multiMethod()
                            ? "; use 'replace' or 'modify' to change it"
                            : "; write 'multimethod' after the parameters of the one without types");
        }
        return message
                + (isPlainOrClass(known) && isPlainOrClass(again)
                        ? "; use 'replace' or 'modify' to change it"
                        : ", so it cannot be " + again.description());
    }

    private static String describe(Symbol symbol) {
        return symbol.description()
                + (symbol.place().equals(SourcePosition.NOWHERE) ? "" : " (" + symbol.place() + ")");
    }
}
