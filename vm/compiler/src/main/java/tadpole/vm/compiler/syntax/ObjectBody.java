package tadpole.vm.compiler.syntax;

import java.util.List;
import tadpole.vm.compiler.source.SourceRange;

/**
 * What all kinds of object definition share.
 *
 * @param superclasses empty for {@code object}, and for {@code modify}
 * @param templateValues the values before the first named property, not yet matched to a template
 * @param members in source order, with no name twice
 * @param end the semicolon or brace that ends the definition
 */
public record ObjectBody(
        List<Name> superclasses, List<TemplateValue> templateValues, List<Member> members, SourceRange end) {}
