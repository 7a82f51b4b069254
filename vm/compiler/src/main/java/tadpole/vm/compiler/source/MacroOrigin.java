package tadpole.vm.compiler.source;

import org.jspecify.annotations.Nullable;

/**
 * One step in the chain of macro expansions that produced some text.
 *
 * @param definition where the macro was defined
 * @param outer the macro whose expansion used this one
 */
public record MacroOrigin(
        String name, SourceRange definition, @Nullable MacroOrigin outer) {}
