package tadpole.vm.language;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.BooleanSupplier;
import tadpole.vm.language.check.Checker;
import tadpole.vm.language.index.Indexer;
import tadpole.vm.language.index.ProgramIndex;
import tadpole.vm.language.index.ProgramScope;

/**
 * Analyzes one program again and again, redoing only what has changed. The first analysis of a story with its library takes
 * seconds, so call it on a thread that nothing else waits for. Calls from several threads take turns.
 */
public final class LanguageService {
    private final Indexer indexer = new Indexer();
    private final Checker checker = new Checker();

    /**
     * Blocks until it is done.
     *
     * @param unsaved the texts that stand in for files on the disk, by their absolute and normalized paths
     * @param cancelled is asked now and then, on any thread. The work done until it says so is kept for the next call.
     * @throws CancellationException if it was cancelled
     */
    public synchronized Analysis analyze(ProgramScope scope, Map<Path, String> unsaved, BooleanSupplier cancelled) {
        ProgramIndex program = indexer.index(scope, unsaved, cancelled);
        return new Analysis(program, checker.check(program, cancelled));
    }
}
