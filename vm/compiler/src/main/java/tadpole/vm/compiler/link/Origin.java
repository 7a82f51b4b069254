package tadpole.vm.compiler.link;

import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.symbol.SourcePosition;

/**
 * The definition in which a constant is written.
 *
 * @param replaced what {@code replaced} means there
 */
record Origin(
        LinkedModule module, SourcePosition place, @Nullable LinkedFunction replaced) {
    static Origin of(LinkedObject object) {
        return new Origin(object.module, object.definition.place(), null);
    }
}
