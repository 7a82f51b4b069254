package tadpole.vm.make.index;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.parse.Parser;
import tadpole.vm.compiler.preprocess.IncludeFiles;
import tadpole.vm.compiler.preprocess.PreprocessedModule;
import tadpole.vm.compiler.preprocess.Preprocessor;
import tadpole.vm.compiler.source.SourceDecoder;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.make.incremental.Workers;
import tadpole.vm.make.project.FileNames;

/** Indexes a program again and again, parsing only the modules whose files have changed. For one thread at a time. */
public final class Indexer {
    private final Map<Path, Parsed> parsed = new HashMap<>();
    private @Nullable IndexScope lastScope;

    /** A module's declarations by file, and the version of each file that it read. */
    private record Parsed(Map<Path, Object> versions, Map<Path, List<Declared>> declared) {}

    /** Blocks until it is done. {@code unsaved} has the texts that stand in for files on the disk. */
    public SymbolIndex index(IndexScope scope, Map<Path, String> unsaved) {
        if (!scope.equals(lastScope)) {
            parsed.clear();
            lastScope = scope;
        }
        var sources = new Sources(scope, unsaved);
        // One worker, for its deep stack: the other processors are for typing and for builds.
        Workers.forEach(List.of(scope.modules()), modules -> update(modules, sources));
        Map<Path, List<Declared>> byFile = new LinkedHashMap<>();
        for (Path module : scope.modules()) {
            Objects.requireNonNull(parsed.get(module))
                    .declared()
                    .forEach((file, declared) -> byFile.merge(
                            file, declared, (first, other) -> other.size() > first.size() ? other : first));
        }
        return new SymbolIndex(byFile);
    }

    private void update(List<Path> modules, Sources sources) {
        var preprocessor = new Preprocessor(sources, sources.scope.macros());
        var comments = new DocComments();
        for (Path module : modules) {
            Parsed known = parsed.get(module);
            if (known == null || !sources.areCurrent(known.versions())) {
                var ignored = new Diagnostics();
                PreprocessedModule read = preprocessor.preprocess(sources.text(module), ignored);
                Map<Path, Object> versions = new HashMap<>();
                read.files().forEach(file -> versions.put(Path.of(file.name()), sources.version(Path.of(file.name()))));
                parsed.put(
                        module,
                        new Parsed(versions, DeclaredNames.of(read, Parser.parse(read.tokens(), ignored), comments)));
            }
        }
    }

    /** One pass's view of the files, each of which is read once. */
    private static final class Sources implements IncludeFiles {
        private final IndexScope scope;
        private final Map<Path, String> unsaved;
        private final Map<Path, SourceText> texts = new HashMap<>();
        private final Map<Path, Object> versions = new HashMap<>();

        Sources(IndexScope scope, Map<Path, String> unsaved) {
            this.scope = scope;
            this.unsaved = unsaved;
        }

        boolean areCurrent(Map<Path, Object> earlier) {
            return earlier.entrySet().stream().allMatch(file -> file.getValue().equals(version(file.getKey())));
        }

        Object version(Path file) {
            String edited = unsaved.get(file);
            return edited != null
                    ? edited
                    : versions.computeIfAbsent(
                            file,
                            key -> List.of(
                                    key.toFile().lastModified(), key.toFile().length()));
        }

        SourceText text(Path file) {
            // The version is noted first, so that a change during the reading shows in the next pass.
            version(file);
            return texts.computeIfAbsent(file, key -> new SourceText(key.toString(), read(key)));
        }

        private String read(Path file) {
            String edited = unsaved.get(file);
            if (edited != null) {
                return edited;
            }
            try {
                return Files.size(file) > SourceDecoder.MAX_BYTES
                        ? ""
                        : SourceDecoder.decode(Files.readAllBytes(file), scope.charset());
            } catch (IOException unreadable) {
                // It declares nothing, and a build says why.
                return "";
            }
        }

        @Override
        public @Nullable SourceText find(String name, List<SourceText> includers) {
            return Stream.concat(
                            includers.stream().map(includer -> FileNames.folderOf(Path.of(includer.name()))),
                            scope.includeFolders().stream())
                    .map(folder -> FileNames.findFile(folder, name))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .map(this::text)
                    .orElse(null);
        }
    }
}
