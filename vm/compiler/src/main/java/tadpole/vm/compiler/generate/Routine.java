package tadpole.vm.compiler.generate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.symbol.CodeBlock;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.RecordSizes;

/** One code block being written: a function, a method, or a closure inside another routine. */
final class Routine {
    /** Where a routine gets self and the rest of the method context. */
    enum Self {
        /** A function has none. */
        NONE,
        /** A method has its caller's target. */
        OWN,
        /** A closure has that of the routine around it, and a DynamicFunc that of its outer frames. */
        BORROWED
    }

    /** What happens to a routine's result. */
    enum Role {
        ORDINARY,
        /** The VM takes a constructor's result for the new object, so it must be self. */
        CONSTRUCTOR,
        /** The result is stored in the property that held the code. */
        INITIALIZER;

        static Role of(Name property) {
            return property.text().equals("construct") ? CONSTRUCTOR : ORDINARY;
        }
    }

    final Unit unit;
    final Environment environment;
    final Diagnostics diagnostics;
    final Bindings bindings;
    final ConstantFolder folder;
    final Body body;
    final Role role;
    final MethodWriter method = new MethodWriter();
    final Assembler code = method.body;
    final Variables variables;
    final Constants constants;
    final Expressions expressions;
    final Conditions conditions;
    final Calls calls;
    final Assignments assignments;
    final Jumps jumps;
    final Statements statements;
    final DisplayedStrings displayedStrings = new DisplayedStrings(this);

    /**
     * What a top-level routine shares with the closures inside it.
     *
     * @param function the definition, if it is a named function's
     * @param property the property, if it is an initializer
     */
    record Unit(
            Environment environment,
            Bindings bindings,
            ConstantFolder folder,
            Definition.@Nullable Function function,
            @Nullable Name property) {}

    Routine(Unit unit, Body body, Self self, Role role, @Nullable Routine outer) {
        this.unit = unit;
        this.body = body;
        this.role = role;
        environment = unit.environment();
        diagnostics = environment.diagnostics();
        bindings = unit.bindings();
        folder = unit.folder();
        variables = new Variables(environment, method, self, outer == null ? null : outer.variables);
        constants = new Constants(environment, code);
        expressions = new Expressions(this);
        conditions = new Conditions(this);
        calls = new Calls(this);
        assignments = new Assignments(this);
        jumps = new Jumps(this);
        statements = new Statements(this);
    }

    CodeBlock generate() {
        try {
            new ParameterBinding(this).enterFunctionScope();
            statements.functionBody();
            jumps.warnOfUnusedLabels();
            variables.leaveScope();
            variables.writePrologue();
            return method.finish(body.parameters(), variables.slotCount());
        } catch (FormatException tooLarge) {
            diagnostics.error(
                    body.range(),
                    "this code is too large for one function (" + tooLarge.getMessage() + "); divide it into several");
            return new CodeBlock(new byte[RecordSizes.CURRENT.methodHeader()], List.of(), List.of());
        }
    }

    /** Makes a function value of code that can use this routine's variables. */
    Result closure(Body inner, Self self, Role innerRole) {
        Routine closure = new Routine(unit, inner, self, innerRole, this);
        Constant pointer = new Constant.Code(closure.generate());
        int captures = closure.variables.supplyCaptures();
        constants.push(pointer);
        if (captures == 0) {
            return Result.STACK;
        }
        code.construct(environment.globals().classIndex("anon-func-ptr"), captures + 1);
        return Result.R0;
    }

    /** Marks the start of a statement, as a place where a debugger can stop. */
    void line(SourceRange place) {
        if (environment.debug() && place.line() > 0) {
            method.debug.line(code.offset(), place);
        }
    }
}
