package tadpole.vm.compiler.module;

import java.util.List;
import java.util.Set;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.compiler.syntax.CompilationUnit;
import tadpole.vm.image.Macro;

/**
 * A parsed module, with what the preprocessor learnt about it.
 *
 * @param name as the project file gives it, which the program can read from its source text group
 * @param files every file that was read, the module's own first
 * @param macros those that stayed the same from their definition to the module's end
 * @param groupedLines the lines, as places in column 0, on which an object is to say which module defined it
 */
public record ModuleSource(
        String name,
        CompilationUnit unit,
        List<String> files,
        List<Macro> macros,
        boolean debug,
        Set<SourcePosition> groupedLines) {}
