package tadpole.vm.compiler.syntax;

import tadpole.vm.compiler.source.SourceRange;

/** A positional value in an object definition. It is compiled as a {@link Member.Value} would be. */
public record TemplateValue(TemplateMarker marker, Expression value, SourceRange range) {}
