package tadpole.vm.language.index;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.preprocess.Preprocessor;
import tadpole.vm.make.incremental.Workers;

/** Indexes a program again and again, parsing only the modules whose files have changed. For one thread at a time. */
public final class Indexer {
    private final Map<Path, ModuleIndex> modules = new ConcurrentHashMap<>();
    private Map<Path, Documents.Version> versions = Map.of();
    private @Nullable ProgramScope lastScope;

    /**
     * Blocks until it is done. What a cancelled pass has parsed is kept for the next.
     *
     * @param unsaved the texts that stand in for files on the disk
     * @throws CancellationException once {@code cancelled} has said so
     */
    public ProgramIndex index(ProgramScope scope, Map<Path, String> unsaved, BooleanSupplier cancelled) {
        if (lastScope == null || !scope.readsLike(lastScope)) {
            modules.clear();
            versions = Map.of();
        }
        lastScope = scope;
        modules.keySet().retainAll(Set.copyOf(scope.modules()));
        var documents = new Documents(scope, Map.copyOf(unsaved), versions);
        try {
            return update(scope, documents, modules, unsaved.keySet(), cancelled);
        } finally {
            Map<Path, Documents.Version> known = new HashMap<>(versions);
            known.putAll(documents.versions());
            versions = known;
        }
    }

    /** The program as it would be with some other texts. The disk is not looked at for the files that it has already. */
    public static ProgramIndex whatIf(ProgramIndex program, Map<Path, String> changed) {
        Map<Path, String> texts = new HashMap<>();
        Map<Path, Documents.Version> versions = new HashMap<>();
        Map<Path, ModuleIndex> modules = new ConcurrentHashMap<>();
        for (FileIndex file : program.files()) {
            texts.put(file.document.file(), file.document.text());
            versions.put(file.document.file(), new Documents.Version(List.of(), file.document));
        }
        texts.putAll(changed);
        program.modules().forEach(module -> modules.put(module.document().file(), module));
        return update(program.scope(), new Documents(program.scope(), texts, versions), modules, Set.of(), () -> false);
    }

    private static ProgramIndex update(
            ProgramScope scope,
            Documents documents,
            Map<Path, ModuleIndex> modules,
            Set<Path> edited,
            BooleanSupplier cancelled) {
        Predicate<Path> isChecked = file -> !scope.isLibrary().test(file) || edited.contains(file);
        List<Path> all = scope.modules().stream().distinct().toList();
        List<Path> stale = all.stream()
                .filter(file -> {
                    ModuleIndex known = modules.get(file);
                    return known == null
                            || !known.isCurrent(documents)
                            || (known.tree() == null && isChecked.test(file));
                })
                .toList();
        var preprocessor = new Preprocessor(documents, scope.macros());
        Workers.forEach(stale, file -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            modules.put(file, ModuleIndex.of(file, documents, preprocessor, isChecked.test(file), scope.project()));
        });
        return new ProgramIndex(
                scope,
                all.stream()
                        .map(file -> Objects.requireNonNull(modules.get(file)))
                        .toList());
    }
}
