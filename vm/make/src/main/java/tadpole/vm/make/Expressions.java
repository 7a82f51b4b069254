package tadpole.vm.make;

import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.dynamic.DynamicCode;
import tadpole.vm.compiler.dynamic.DynamicCompiler;
import tadpole.vm.make.dynamic.DynamicFunctions;
import tadpole.vm.make.dynamic.ImageNames;
import tadpole.vm.make.dynamic.ProgramSurroundings;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.Frame;

/** Compiles the debugger's expressions, with the symbols and macros of the image's debug records. */
public final class Expressions {
    private Expressions() {}

    /**
     * Compiles any expression, assignments included. Nothing is allocated on the VM's heap.
     *
     * @param frame whose self the expression sees, with the variables that its method has in {@code scope}
     * @throws ExpressionException with the first error
     */
    public static CompiledExpression compile(Vm vm, String source, @Nullable Frame frame, int scope) {
        ProgramSurroundings surroundings = new ProgramSurroundings(vm, ImageNames.of(vm));
        if (frame != null) {
            surroundings.addFrame(frame, frame.method().debugTable().visibleIn(scope));
        }
        Diagnostics diagnostics = new Diagnostics();
        DynamicCode code = new DynamicCompiler(source, surroundings, diagnostics).compileExpression();
        if (code == null) {
            throw new ExpressionException(
                    DynamicFunctions.errorsOf(diagnostics).get(0).replace('\n', ' '));
        }
        return new CompiledExpression(source, code);
    }
}
