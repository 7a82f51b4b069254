package tadpole.vm.compiler.preprocess;

import org.jspecify.annotations.Nullable;
import tadpole.vm.image.Macro;

/** The macros that code compiled at run time may use. */
@FunctionalInterface
public interface MacroLookup {
    @Nullable
    Macro find(String name);
}
