package tadpole.vm.compiler.generate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.Parameter;
import tadpole.vm.compiler.syntax.Parameters;
import tadpole.vm.compiler.syntax.Selector;
import tadpole.vm.image.Opcode;

/** Generates the calls that reach an overridden definition: {@code inherited}, {@code delegated} and {@code replaced}. */
final class Inheritance {
    private final Routine routine;
    private final Definition.@Nullable Function function;

    Inheritance(Routine routine) {
        this.routine = routine;
        function = routine.unit.function();
    }

    Result inherited(Expression.Inherited call) {
        Arguments arguments = Arguments.push(routine, call.arguments());
        if (function != null && function.isMultiMethod() && call.superclass() == null && call.property() == null) {
            return nextVariant(function, arguments, call.range());
        }
        routine.variables.requireMethodContext("inherited", call.range());
        Constant property = propertyOrPointer(call.property(), arguments);
        if (call.superclass() == null) {
            begin(arguments, property, Opcode.INHERIT, Opcode.PTRINHERIT);
        } else {
            begin(arguments, property, Opcode.EXPINHERIT, Opcode.PTREXPINHERIT);
            routine.code.reference(routine.calls.requireObject(call.superclass()));
        }
        return arguments.finish();
    }

    Result delegated(Expression.Delegated call) {
        Arguments arguments = Arguments.push(routine, call.arguments());
        if (call.property() == null) {
            routine.variables.requireMethodContext("delegated", call.range());
        } else {
            routine.variables.requireSelf("delegated", call.range());
        }
        routine.expressions.push(call.target());
        arguments.addOperand();
        begin(arguments, propertyOrPointer(call.property(), arguments), Opcode.DELEGATE, Opcode.PTRDELEGATE);
        return arguments.finish();
    }

    /** Returns the property if it is fixed, and otherwise pushes it. */
    private @Nullable Constant propertyOrPointer(@Nullable Selector selector, Arguments arguments) {
        if (selector == null) {
            routine.code.op(Opcode.PUSHCTXELE).int8(Variables.TARGET_PROPERTY);
        } else {
            Constant property = routine.calls.fixedProperty(selector);
            if (property != null) {
                return property;
            }
            routine.calls.pushPointer(selector);
        }
        arguments.addOperand();
        return null;
    }

    private static void begin(Arguments arguments, @Nullable Constant property, Opcode fixed, Opcode byPointer) {
        if (property == null) {
            arguments.call(byPointer);
        } else {
            arguments.call(fixed).reference(property);
        }
    }

    private Result nextVariant(Definition.Function current, Arguments arguments, SourceRange range) {
        Parameters parameters = current.code().parameters();
        List<String> types = new ArrayList<>();
        for (Parameter parameter : parameters.list()) {
            if (!parameter.named()) {
                types.add(parameter.type() == null ? "" : parameter.type().text());
            }
        }
        routine.constants.push(new Constant.FunctionRef(
                Symbol.Function.variantName(current.name().text(), types, parameters.varargs())));
        arguments.addFirst();
        if (routine.environment.globals().find("_multiMethodCallInherited") instanceof Symbol.Function dispatcher) {
            return routine.calls.callFunction(dispatcher.value(), arguments);
        }
        routine.diagnostics.error(range, "'inherited' in a multi-method needs multmeth.t; add it to the project");
        return Result.R0;
    }

    Result inheritedVariant(Expression.InheritedMultiMethod call) {
        Arguments arguments = Arguments.push(routine, call.arguments());
        if (function == null || !function.isMultiMethod()) {
            routine.diagnostics.error(call.range(), "'inherited<>' can be used only in a multi-method");
            return Result.R0;
        }
        List<String> types = new ArrayList<>();
        for (Name type : call.types()) {
            types.add(type.text().equals("*") ? "" : type.text());
        }
        String name = function.name().text();
        Symbol variant = routine.environment.globals().find(Symbol.Function.variantName(name, types, call.varargs()));
        if (variant == null) {
            routine.diagnostics.error(call.range(), "no version of '" + name + "' has these parameter types");
            return Result.R0;
        }
        return routine.calls.callFunction(variant.value(), arguments);
    }

    Constant replaced(SourceRange range) {
        if (function == null || function.mode() != Definition.Mode.MODIFY) {
            routine.diagnostics.error(range, "'replaced' can be used only in a function defined with 'modify'");
        }
        return new Constant.ReplacedFunction();
    }
}
