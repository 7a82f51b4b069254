package tadpole.vm.compiler.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.module.Ancestry;
import tadpole.vm.compiler.module.CompiledFunction;
import tadpole.vm.compiler.module.CompiledObject;
import tadpole.vm.compiler.module.GlobalSymbols;
import tadpole.vm.compiler.module.ObjectModule;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.compiler.syntax.Definition;

/** The program's objects and functions once every {@code modify} and {@code replace} has been applied. */
final class Definitions {
    private final GlobalSymbols symbols;
    private final List<LinkedModule> modules = new ArrayList<>();
    private final Map<String, LinkedObject> named = new HashMap<>();
    private final Map<String, LinkedFunction> functions = new LinkedHashMap<>();
    private final Set<LinkedObject> discarded = new HashSet<>();

    Definitions(List<ObjectModule> compiled, GlobalSymbols symbols) {
        this.symbols = symbols;
        for (ObjectModule each : compiled) {
            LinkedModule module = new LinkedModule(each, modules.size());
            modules.add(module);
            for (CompiledObject object : each.objects()) {
                add(object, module);
            }
            for (CompiledFunction function : each.functions()) {
                add(function, module);
            }
        }
    }

    List<LinkedModule> modules() {
        return modules;
    }

    Map<String, LinkedFunction> functions() {
        return functions;
    }

    /** The last version of a named object, or the last modifier of an intrinsic class. */
    @Nullable
    LinkedObject named(String name) {
        return named.get(name);
    }

    /** The objects that go into the image, in source order. */
    List<LinkedObject> objects() {
        List<LinkedObject> objects = new ArrayList<>();
        for (LinkedModule module : modules) {
            objects.addAll(objectsOf(module));
        }
        return objects;
    }

    List<LinkedObject> objectsOf(LinkedModule module) {
        List<LinkedObject> objects = new ArrayList<>(module.objects);
        objects.removeAll(discarded);
        return objects;
    }

    /** Gives each object its superclasses, and returns the objects with superclasses first. */
    List<LinkedObject> connect(Diagnostics diagnostics) {
        List<LinkedObject> objects = objects();
        for (LinkedObject object : objects) {
            if (object.base != null) {
                object.superclasses.add(object.base);
            }
            for (String name : object.definition.superclasses()) {
                LinkedObject superclass = named.get(name);
                if (superclass != null) {
                    object.superclasses.add(superclass);
                }
            }
        }
        return Ancestry.baseFirst(
                objects,
                object -> object.superclasses,
                circular -> diagnostics.error(
                        circular.definition.place().range(), "'" + circular.name() + "' inherits from itself"));
    }

    void add(CompiledFunction function, LinkedModule module) {
        LinkedFunction base = function.mode() == Definition.Mode.MODIFY ? functions.get(function.name()) : null;
        functions.put(function.name(), new LinkedFunction(function, module, base));
    }

    LinkedObject add(CompiledObject definition, LinkedModule module) {
        String name = definition.name();
        LinkedObject previous = named.get(name);
        LinkedObject base = definition.mode() == Definition.Mode.MODIFY ? previous : null;
        LinkedObject object =
                new LinkedObject(definition, module, base, symbols.find(name) instanceof Symbol.IntrinsicClass);
        module.objects.add(object);
        (object.isAnonymous() ? module.anonymous : named).put(name, object);
        if (name.equals(CompiledObject.SOURCE_TEXT_GROUP)) {
            object.slots.add(new CompiledObject.Slot("sourceTextGroupOrder", new Constant.Int(module.index + 1)));
        }
        if (base != null) {
            base.modifiedBy = object;
            removeReplacedProperties(object);
        } else {
            for (LinkedObject old = previous; old != null; old = old.base) {
                discarded.add(old);
            }
        }
        return object;
    }

    /** Gives an intrinsic class a modifier, if it has none, so that properties can be set on it at run time. */
    void makeWritable(String name, SourcePosition place, LinkedModule module) {
        if (symbols.find(name) instanceof Symbol.IntrinsicClass && !named.containsKey(name)) {
            add(
                    new CompiledObject(
                            name, place, Definition.Mode.MODIFY, false, false, false, List.of(), List.of(), "", null),
                    module);
        }
    }

    private static void removeReplacedProperties(LinkedObject modifier) {
        for (CompiledObject.Slot slot : modifier.slots) {
            for (LinkedObject old = modifier.base; slot.replaces() && old != null; old = old.base) {
                old.slots.removeIf(other -> other.property().equals(slot.property()));
            }
        }
    }
}
