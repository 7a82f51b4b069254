package tadpole.vm.image;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Program-wide debug records that are held in memory, as a linker makes them. */
public record DebugTables(
        List<GlobalSymbol> symbols,
        List<Macro> macros,
        List<SourceRecord> sources,
        List<Integer> methods,
        List<Passage> passages,
        @Nullable Outline outline)
        implements DebugInfo {
    @Override
    public boolean hasSymbols() {
        return true;
    }
}
