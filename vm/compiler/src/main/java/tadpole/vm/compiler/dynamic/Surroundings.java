package tadpole.vm.compiler.dynamic;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.symbol.GlobalScope;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.image.Macro;

/** What code that is compiled at run time can refer to. */
public interface Surroundings {
    @Nullable
    Symbol symbol(String name);

    /** Every global name and frame variable, for suggesting one in place of a misspelling. */
    Collection<String> names();

    /** As {@link GlobalScope#classIndex}, or -1 if the program does not have the class. */
    int classIndex(String identifier);

    @Nullable
    Macro macro(String name);

    /** The index of the first stack frame that has this variable, or -1. */
    int frameWith(String variable);

    boolean hasFrames();

    /** Whether the first stack frame has a self. */
    boolean hasSelf();
}
