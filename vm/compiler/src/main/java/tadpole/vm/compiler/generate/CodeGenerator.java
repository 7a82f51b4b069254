package tadpole.vm.compiler.generate;

import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.symbol.CodeBlock;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.symbol.GlobalScope;
import tadpole.vm.compiler.syntax.Code;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Member;

/** Generates the code of one module, or of one DynamicFunc. After an error, what it returns is not fit to run. */
public final class CodeGenerator {
    private CodeGenerator() {}

    /** A generator for a build. With {@code debug} it writes line records. */
    public static CodeGenerator forModule(
            GlobalScope globals, ObjectServices objects, Diagnostics diagnostics, boolean debug) {
        throw new UnsupportedOperationException();
    }

    /**
     * A generator whose code needs no constant pool. Its fix-ups are only for properties, enumerators, named functions
     * and objects. BigNumbers, patterns and closures' code ({@link Constant.Code}) are all pushed as objects.
     */
    public static CodeGenerator selfContained(
            GlobalScope globals, ObjectServices objects, Diagnostics diagnostics, OuterFrames frames) {
        throw new UnsupportedOperationException();
    }

    /** The value of an expression outside any function, or null if it is not known until the program runs. */
    public @Nullable Constant constant(Expression expression) {
        throw new UnsupportedOperationException();
    }

    /** A function, a floating method, or one variant of a multi-method. */
    public CodeBlock function(Definition.Function function) {
        throw new UnsupportedOperationException();
    }

    public CodeBlock method(Member.Method method) {
        throw new UnsupportedOperationException();
    }

    /**
     * What a property holds: a constant, a {@link Constant.PrintedText}, or a {@link Constant.Method} that computes the
     * value. For a static property that method also stores the value in self, and is to be run as an initializer.
     */
    public Constant property(Member.Value property) {
        throw new UnsupportedOperationException();
    }

    /**
     * The code of a DynamicFunc.
     *
     * @param isMethod whether self comes from the call, not from the outer frames
     * @param shortForm whether the value of the last statement, an expression, is the result
     */
    public CodeBlock dynamicFunction(Code code, boolean isMethod, boolean shortForm) {
        throw new UnsupportedOperationException();
    }
}
