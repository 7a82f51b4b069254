package tadpole.vm.compiler.module;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.Parameter;
import tadpole.vm.compiler.syntax.Parameters;

/** Compiles one module, given the names that all modules define. Modules can be compiled at the same time. */
public final class ModuleCompiler {
    private final ModuleScope scope;
    private final ObjectCompiler objects;
    private final List<CompiledFunction> functions = new ArrayList<>();
    private final List<ObjectModule.Export> exports = new ArrayList<>();

    private ModuleCompiler(ModuleSource source, GlobalSymbols symbols, Diagnostics diagnostics) {
        scope = new ModuleScope(symbols, diagnostics);
        objects = new ObjectCompiler(source, scope, diagnostics);
    }

    /** After an error, the result is not fit to link. */
    public static ObjectModule compile(ModuleSource source, GlobalSymbols symbols, Diagnostics diagnostics) {
        ModuleCompiler compiler = new ModuleCompiler(source, symbols, diagnostics);
        for (Definition definition : source.unit().definitions()) {
            compiler.definition(definition);
        }
        return new ObjectModule(
                compiler.objects.objects(),
                compiler.functions,
                compiler.exports,
                compiler.scope.mentions(),
                compiler.scope.assumptions(),
                source.files(),
                source.macros());
    }

    private void definition(Definition definition) {
        if (definition instanceof Definition.Function function) {
            function(function);
        } else if (definition instanceof Definition.Export export) {
            scope.assumeExported(export.symbol());
            exports.add(new ObjectModule.Export(
                    export.symbol().text(),
                    export.externalName(),
                    SourcePosition.of(export.symbol().range())));
        } else {
            objects.compile(definition);
        }
    }

    private void function(Definition.Function function) {
        Name name = function.name();
        Parameters parameters = function.code().parameters();
        boolean isVariant = function.isMultiMethod();
        functions.add(new CompiledFunction(
                isVariant ? Names.ofVariant(name, parameters) : name.text(),
                SourcePosition.of(name.range().to(function.code().range())),
                function.mode(),
                objects.generator().function(function),
                isVariant ? name.text() : "",
                isVariant ? parameterTypes(parameters) : List.of()));
    }

    private List<Constant> parameterTypes(Parameters parameters) {
        List<Constant> types = new ArrayList<>();
        for (Parameter parameter : parameters.list()) {
            Name type = parameter.type();
            if (!parameter.named()) {
                types.add(type == null ? Constant.NIL : parameterClass(type));
            }
        }
        if (parameters.varargs()) {
            types.add(new Constant.Text("..."));
        }
        return types;
    }

    private Constant parameterClass(Name type) {
        Constant value = new Constant.ObjectRef(type.text());
        Symbol symbol = scope.find(type.text());
        if (symbol == null || !symbol.value().equals(value)) {
            scope.reportNotAClass(type);
        }
        return value;
    }
}
