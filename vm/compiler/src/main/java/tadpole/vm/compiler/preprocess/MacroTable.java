package tadpole.vm.compiler.preprocess;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.image.Macro;

/** The macros of one module: its own definitions, over those that it started with. */
final class MacroTable {
    static final String LINE = "__LINE__";
    static final String FILE = "__FILE__";

    private final Map<String, MacroDefinition> definitions = new HashMap<>();
    private final @Nullable MacroLookup fallback;
    private final Map<String, @Nullable MacroDefinition> undefined = new HashMap<>();

    /** The names that have had more than one meaning. */
    private final Set<String> revised = new HashSet<>();

    MacroTable(@Nullable MacroLookup fallback) {
        this.fallback = fallback;
    }

    @Nullable
    MacroDefinition find(String name) {
        MacroDefinition definition = definitions.get(name);
        if (definition != null || fallback == null || undefined.containsKey(name)) {
            return definition;
        }
        Macro macro = fallback.find(name);
        if (macro != null) {
            define(new MacroDefinition(macro, SourceRange.NONE));
        }
        return definitions.get(name);
    }

    SourceRange placeOf(String name) {
        MacroDefinition definition = definitions.get(name);
        return definition == null ? SourceRange.NONE : definition.range();
    }

    boolean isDefined(String name) {
        return find(name) != null || name.equals(LINE) || name.equals(FILE);
    }

    /** Returns the definition that this one replaces. */
    @Nullable
    MacroDefinition define(MacroDefinition definition) {
        MacroDefinition replaced = definitions.put(definition.name(), definition);
        MacroDefinition earlier = replaced != null ? replaced : undefined.get(definition.name());
        if (earlier != null && !earlier.isEquivalentTo(definition)) {
            revised.add(definition.name());
        }
        return replaced;
    }

    void undefine(String name) {
        undefined.putIfAbsent(name, definitions.remove(name));
    }

    Map<String, Macro> snapshot() {
        Map<String, Macro> macros = new HashMap<>(definitions.size() * 2);
        for (MacroDefinition definition : definitions.values()) {
            macros.put(definition.name(), definition.macro());
        }
        macros.keySet().removeAll(revised);
        return Collections.unmodifiableMap(macros);
    }
}
