package tadpole.vm.compiler.module;

import java.util.List;
import tadpole.vm.compiler.symbol.CodeBlock;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.compiler.syntax.Definition;

/**
 * One function definition, before {@code modify} and {@code replace} are applied.
 *
 * @param multiMethod the name of the multi-method of which this is a variant, or the empty string
 * @param parameterTypes a variant's types as the library registers them: a class, nil for any, or {@code '...'}
 */
public record CompiledFunction(
        String name,
        SourcePosition place,
        Definition.Mode mode,
        CodeBlock code,
        String multiMethod,
        List<Constant> parameterTypes) {}
