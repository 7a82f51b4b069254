package tadpole.vm.image;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The image's program-wide debug records. Each list is empty in a release image, and is built anew on each call. */
public interface DebugInfo {
    /** What a release image has. */
    DebugInfo NONE = new DebugBlocks(null, null, null, null, null, null, null);

    boolean hasSymbols();

    List<GlobalSymbol> symbols();

    List<Macro> macros();

    /** In the order that line records number them. */
    List<SourceRecord> sources();

    /** The code pool address of every method, ascending. */
    List<Integer> methods();

    List<Passage> passages();

    /** Null if the compiler recorded none. */
    @Nullable
    Outline outline();
}
