package tadpole.vm.compiler.link;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tadpole.vm.compiler.module.GlobalSymbols;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.image.GlobalSymbol;
import tadpole.vm.image.Macro;

/** The program-wide symbol and macro tables, which reflection and the debugger read. */
final class DebugRecords {
    private DebugRecords() {}

    static List<GlobalSymbol> symbols(
            GlobalSymbols globals, Definitions definitions, Numbering ids, Resolver resolver) {
        List<GlobalSymbol> table = new ArrayList<>();
        ids.properties()
                .forEach((name, id) -> table.add(new GlobalSymbol.Property(
                        name, id, globals.find(name) instanceof Symbol.Property property && property.vocabulary())));
        for (GlobalSymbols.Entry entry : globals.entries()) {
            String name = entry.symbol().name();
            Symbol symbol = entry.symbol();
            if (symbol instanceof Symbol.Function function) {
                LinkedFunction defined = definitions.functions().get(name);
                if (defined != null) {
                    table.add(new GlobalSymbol.Function(
                            name,
                            resolver.address(defined),
                            function.required(),
                            function.optional(),
                            function.varargs(),
                            true));
                }
            } else if (symbol instanceof Symbol.StaticObject && ids.object(name) != 0) {
                table.add(new GlobalSymbol.StaticObject(name, ids.object(name), 0));
            } else if (symbol instanceof Symbol.IntrinsicClass type) {
                table.add(new GlobalSymbol.IntrinsicClass(name, type.classIndex(), ids.object(name)));
            } else if (symbol instanceof Symbol.Enumerator enumerator) {
                table.add(new GlobalSymbol.Enumerator(name, ids.enumerator(name), enumerator.token()));
            } else if (symbol instanceof Symbol.Builtin builtin) {
                table.add(new GlobalSymbol.Builtin(
                        name,
                        builtin.set(),
                        builtin.index(),
                        builtin.required(),
                        builtin.required() + builtin.optional(),
                        builtin.varargs(),
                        builtin.returns()));
            }
        }
        for (LinkedObject object : definitions.objects()) {
            if (object.modifiedBy != null || object.extendsIntrinsic) {
                table.add(new GlobalSymbol.StaticObject(
                        object.symbolName(), object.id, object.modifiedBy == null ? 0 : object.modifiedBy.id));
            }
        }
        return table;
    }

    /** The macros on which all the modules that define them agree. */
    static List<Macro> macros(List<LinkedModule> modules) {
        Map<String, Macro> macros = new LinkedHashMap<>();
        Set<String> disputed = new HashSet<>();
        for (LinkedModule module : modules) {
            for (Macro macro : module.compiled.macros()) {
                Macro known = macros.putIfAbsent(macro.name(), macro);
                if (known != null && !known.equals(macro)) {
                    disputed.add(macro.name());
                }
            }
        }
        macros.keySet().removeAll(disputed);
        return List.copyOf(macros.values());
    }
}
