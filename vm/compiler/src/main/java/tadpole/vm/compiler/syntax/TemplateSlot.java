package tadpole.vm.compiler.syntax;

import java.util.List;
import tadpole.vm.compiler.source.SourceRange;

/** One position in a template. */
public sealed interface TemplateSlot {
    /** {@code inherited}: any one of the superclasses' templates, or nothing. */
    record Inherited(SourceRange range) implements TemplateSlot {}

    /** One item, or several joined by {@code |}. It is optional if any of them has a {@code ?}. */
    record Choice(List<Item> items, boolean optional) implements TemplateSlot {}

    record Item(TemplateMarker marker, Name property) {}
}
