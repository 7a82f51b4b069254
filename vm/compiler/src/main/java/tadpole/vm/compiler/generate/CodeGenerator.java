package tadpole.vm.compiler.generate;

import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.symbol.CodeBlock;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.symbol.GlobalScope;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.compiler.syntax.Code;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Member;
import tadpole.vm.compiler.syntax.Name;

/** Generates the code of one module, or of one DynamicFunc. After an error, what it returns is not fit to run. */
public final class CodeGenerator {
    private final Environment environment;

    private CodeGenerator(Environment environment) {
        this.environment = environment;
    }

    /** A generator for a build. With {@code debug} it writes line records. */
    public static CodeGenerator forModule(
            GlobalScope globals, ObjectServices objects, Diagnostics diagnostics, boolean debug) {
        return new CodeGenerator(new Environment(globals, objects, diagnostics, debug, null));
    }

    /**
     * A generator whose code needs no constant pool. Its fix-ups are only for properties, enumerators, named functions
     * and objects. BigNumbers, patterns and closures' code ({@link Constant.Code}) are all pushed as objects.
     */
    public static CodeGenerator selfContained(
            GlobalScope globals, ObjectServices objects, Diagnostics diagnostics, OuterFrames frames) {
        return new CodeGenerator(new Environment(globals, objects, diagnostics, false, frames));
    }

    /** The value of an expression outside any function, or null if it is not known until the program runs. */
    public @Nullable Constant constant(Expression expression) {
        return new ConstantFolder(environment, new Bindings()).fold(expression);
    }

    /** A function, a floating method, or one variant of a multi-method. */
    public CodeBlock function(Definition.Function function) {
        Body body = Body.of(function.code(), false);
        Routine.Self self = function.isMethod() ? Routine.Self.OWN : Routine.Self.NONE;
        return new Routine(unit(body, function, null), body, self, Routine.Role.ORDINARY, null).generate();
    }

    public CodeBlock method(Member.Method method) {
        Body body = Body.of(method.code(), false);
        return new Routine(unit(body, null, null), body, Routine.Self.OWN, Routine.Role.of(method.name()), null)
                .generate();
    }

    /**
     * What a property holds: a constant, a {@link Constant.PrintedText}, or a {@link Constant.Method} that computes the
     * value. For a static property that method also stores the value in self, and is to be run as an initializer.
     */
    public Constant property(Member.Value property) {
        Body body = Body.of(property.value());
        Routine.Unit unit = unit(body, null, property.name());
        Constant constant = unit.folder().fold(property.value());
        if (constant != null) {
            return constant;
        } else if (!property.isStatic()
                && unit.folder().liveBranch(property.value()) instanceof Expression.DisplayString text) {
            return new Constant.PrintedText(text.text(), SourcePosition.of(text.range()));
        }
        Routine.Role role = property.isStatic() ? Routine.Role.INITIALIZER : Routine.Role.of(property.name());
        return new Constant.Method(new Routine(unit, body, Routine.Self.OWN, role, null).generate());
    }

    /**
     * The code of a DynamicFunc.
     *
     * @param isMethod whether self comes from the call, not from the outer frames
     * @param shortForm whether the value of the last statement, an expression, is the result
     */
    public CodeBlock dynamicFunction(Code code, boolean isMethod, boolean shortForm) {
        Body body = Body.of(code, shortForm);
        OuterFrames frames = environment.frames();
        boolean canBorrow = frames != null && frames.methodContext() != null;
        Routine.Self self = isMethod ? Routine.Self.OWN : canBorrow ? Routine.Self.BORROWED : Routine.Self.NONE;
        return new Routine(unit(body, null, null), body, self, Routine.Role.ORDINARY, null).generate();
    }

    /**
     * Whether a static property is left until it is first used, and so is evaluated once for each object that inherits it.
     * t3make does that if the value has a closure that uses anything but its variables, and adv3Lite relies on it.
     */
    public static boolean isInitializedOnUse(Member.Value property) {
        return Binder.bind(Body.of(property.value()), new Diagnostics()).closureLooksOutward;
    }

    private Routine.Unit unit(Body body, Definition.@Nullable Function function, @Nullable Name property) {
        Bindings bindings = Binder.bind(body, environment.diagnostics());
        return new Routine.Unit(environment, bindings, new ConstantFolder(environment, bindings), function, property);
    }
}
