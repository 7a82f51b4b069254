package tadpole.vm.compiler.syntax;

import tadpole.vm.compiler.source.SourceRange;

/**
 * The parameters and body of a function, method or anonymous function.
 *
 * @param range starts at the name, or at the keyword or brace of an anonymous function
 */
public record Code(Parameters parameters, Statement.Block body, SourceRange range) {}
