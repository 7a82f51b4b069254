package tadpole.vm.compiler.link;

import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.module.CompiledFunction;

/** One version of a function, with the one that it modifies. */
record LinkedFunction(
        CompiledFunction definition,
        LinkedModule module,
        @Nullable LinkedFunction base) {
    Origin origin() {
        return new Origin(module, definition.place(), base);
    }
}
