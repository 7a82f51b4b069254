package tadpole.vm.compiler.link;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.module.GlobalSymbols;
import tadpole.vm.compiler.module.ObjectModule;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.image.DataHolder;

/** The names by which the VM finds things in the program: those of {@code export} statements, and the compiler's own. */
final class Exports {
    private static final String LAST_PROPERTY = "LastProp";

    private static final Map<String, String> SUPPLIED_PROPERTIES = Map.of(
            "Constructor", "construct",
            "Destructor", "finalize",
            "GrammarProd.grammarInfo", "grammarInfo",
            "GrammarProd.grammarTag", "grammarTag",
            "GrammarProd.miscVocab", "miscVocab");

    private static final Set<String> RESERVED = Set.of(LAST_PROPERTY, "ObjectCallProp", "Constructor", "Destructor");

    private final GlobalSymbols symbols;
    private final Numbering ids;
    private final Resolver resolver;
    private final Diagnostics diagnostics;
    private final Map<String, ObjectModule.Export> statements = new HashMap<>();
    private final Map<String, DataHolder> values = new TreeMap<>();

    Exports(GlobalSymbols symbols, Numbering ids, Resolver resolver, Diagnostics diagnostics) {
        this.symbols = symbols;
        this.ids = ids;
        this.resolver = resolver;
        this.diagnostics = diagnostics;
    }

    void add(ObjectModule.Export export, LinkedModule module) {
        String name = export.externalName();
        ObjectModule.Export earlier = statements.putIfAbsent(name, export);
        Symbol symbol = symbols.find(export.symbol());
        if (RESERVED.contains(name)
                || !SUPPLIED_PROPERTIES.getOrDefault(name, export.symbol()).equals(export.symbol())
                || GlobalSymbols.OPERATORS.contains(name)) {
            refuse(export, "the compiler supplies that external name itself");
        } else if (earlier != null) {
            if (!earlier.symbol().equals(export.symbol())) {
                refuse(export, "'" + earlier.symbol() + "' already has that external name (" + earlier.place() + ")");
            }
        } else if (symbol instanceof Symbol.Enumerator || symbol instanceof Symbol.Builtin) {
            refuse(
                    export,
                    "it is " + symbol.description() + ", and only objects, properties and functions can be exported");
        } else if (symbol != null) {
            values.put(name, resolver.resolve(symbol.value(), new Origin(module, export.place(), null)));
        } else {
            addProperty(name, export.symbol());
        }
    }

    /** Comes after every property has its ID, since the VM allocates new ones from {@code LastProp} on. */
    Map<String, DataHolder> finish() {
        SUPPLIED_PROPERTIES.forEach(this::addProperty);
        for (String operator : GlobalSymbols.OPERATORS) {
            addProperty(operator, operator);
        }
        values.put(
                LAST_PROPERTY,
                new DataHolder(DataHolder.PROPERTY, ids.properties().size() + 1));
        return Collections.unmodifiableMap(values);
    }

    private void addProperty(String externalName, String property) {
        values.put(externalName, new DataHolder(DataHolder.PROPERTY, ids.property(property)));
    }

    private void refuse(ObjectModule.Export export, String reason) {
        diagnostics.error(
                export.place().range(),
                "cannot export '" + export.symbol() + "' as '" + export.externalName() + "': " + reason);
    }
}
