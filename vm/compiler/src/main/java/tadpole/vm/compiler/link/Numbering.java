package tadpole.vm.compiler.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.module.GlobalSymbols;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.symbol.Symbol;

/**
 * Gives objects, properties and enumerators their IDs as t3make does: module by module, first the names that the module
 * declares or uses, then its anonymous objects. A name that several modules declare goes with the first module of all.
 */
final class Numbering {
    private final GlobalSymbols symbols;
    private final Definitions definitions;
    private final Map<String, Integer> objects = new LinkedHashMap<>();
    private final Map<String, Integer> properties = new LinkedHashMap<>();
    private final Map<String, Integer> enumerators = new LinkedHashMap<>();
    private final Map<Constant, Integer> literals = new HashMap<>();
    private int lastObject;

    Numbering(GlobalSymbols symbols, Definitions definitions) {
        this.symbols = symbols;
        this.definitions = definitions;
        Map<Integer, Set<String>> declared = new HashMap<>();
        for (GlobalSymbols.Entry entry : symbols.entries()) {
            String name = entry.symbol().name();
            if (entry.module() < 0) {
                property(name);
            } else {
                boolean early = symbols.isShared(name) && !(entry.symbol() instanceof Symbol.IntrinsicClass);
                declared.computeIfAbsent(early ? 0 : entry.module(), module -> new LinkedHashSet<>())
                        .add(name);
            }
        }
        for (LinkedModule module : definitions.modules()) {
            number(module, declared.getOrDefault(module.index, new LinkedHashSet<>()));
        }
    }

    /** The named objects, with the dictionaries, productions and intrinsic classes. */
    Map<String, Integer> objects() {
        return objects;
    }

    Map<String, Integer> properties() {
        return properties;
    }

    Map<String, Integer> enumerators() {
        return enumerators;
    }

    int property(String name) {
        Integer id = properties.get(name);
        return id != null ? id : next(properties, name);
    }

    int enumerator(String name) {
        Integer id = enumerators.get(name);
        return id != null ? id : next(enumerators, name);
    }

    /** Returns 0 if there is no such object. */
    int object(String name) {
        return objects.getOrDefault(name, 0);
    }

    /** The ID of a BigNumber or a regular expression. */
    int literal(Constant literal) {
        return literals.computeIfAbsent(literal, absent -> newObject());
    }

    private int newObject() {
        return ++lastObject;
    }

    private static int next(Map<String, Integer> ids, String name) {
        ids.put(name, ids.size() + 1);
        return ids.size();
    }

    private static boolean isDictionaryOrProduction(@Nullable Symbol symbol) {
        return symbol instanceof Symbol.StaticObject object
                && (object.kind() == Symbol.StaticObject.Kind.DICTIONARY
                        || object.kind() == Symbol.StaticObject.Kind.PRODUCTION);
    }

    private void number(LinkedModule module, Set<String> names) {
        names.addAll(module.compiled.mentions());
        Map<String, List<LinkedObject>> modifiedVersions = new HashMap<>();
        for (LinkedObject object : module.objects) {
            if (!object.isAnonymous()) {
                names.add(object.name());
                LinkedObject nameless = object.extendsIntrinsic ? object : object.base;
                if (nameless != null) {
                    modifiedVersions
                            .computeIfAbsent(object.name(), name -> new ArrayList<>())
                            .add(nameless);
                }
            }
        }
        for (String name : SymbolOrder.forNumbering(names, symbols)) {
            List<LinkedObject> versions = modifiedVersions.getOrDefault(name, List.of());
            boolean intrinsic = symbols.find(name) instanceof Symbol.IntrinsicClass;
            if (intrinsic) {
                number(name);
            }
            if (intrinsic && !versions.isEmpty()) {
                // t3make spends an ID on an empty object at the root of each module's modifiers.
                newObject();
            }
            for (LinkedObject version : versions) {
                version.id = newObject();
            }
            number(name);
        }
        for (LinkedObject object : module.objects) {
            if (object.isAnonymous()) {
                object.id = newObject();
            }
        }
        // Equal literals share an object, but each uses up an ID, to keep the later ones as t3make has them.
        for (Constant literal : Literals.of(module.compiled)) {
            literals.putIfAbsent(literal, newObject());
        }
    }

    private void number(String name) {
        Symbol symbol = symbols.find(name);
        LinkedObject defined = definitions.named(name);
        if (symbol == null || symbol instanceof Symbol.Property) {
            property(name);
        } else if (symbol instanceof Symbol.Enumerator) {
            enumerator(name);
        } else if (objects.containsKey(name)) {
            return;
        } else if (symbol instanceof Symbol.IntrinsicClass type) {
            objects.put(name, newObject());
            symbols.classes().entries().get(type.classIndex()).methods().forEach(this::property);
        } else if (defined != null) {
            defined.id = newObject();
            objects.put(name, defined.id);
        } else if (isDictionaryOrProduction(symbol)) {
            objects.put(name, newObject());
        }
    }
}
