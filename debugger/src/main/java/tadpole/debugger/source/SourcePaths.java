package tadpole.debugger.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;

/** Translates between this machine's files and a game's sources, both ways. For one thread. */
public final class SourcePaths {
    private final Map<String, List<SourceFile>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<SourceFile> library;
    private final Supplier<SourceLocator> locators;
    private final Map<SourceFile, Optional<Path>> paths = new HashMap<>();

    private @Nullable SourceLocator locator;

    /** Finding the folders takes a while, so it waits until a file is looked for. */
    public SourcePaths(GameInfo game, Supplier<List<Path>> folders) {
        for (SourceFile source : game.sources()) {
            byName.computeIfAbsent(source.fileName(), name -> new ArrayList<>()).add(source);
        }
        library = game.libraryFiles();
        locators = () -> new SourceLocator(game, folders.get());
    }

    private SourceLocator locator() {
        if (locator == null) {
            locator = locators.get();
        }
        return locator;
    }

    public Optional<Path> pathOf(SourceFile file) {
        return paths.computeIfAbsent(file, wanted -> locator().find(wanted).map(path -> path.toAbsolutePath()
                .normalize()));
    }

    /**
     * The source that a file is: the one found there, or else a namesake that has the same content or was not found at
     * all. From then on {@link #pathOf} gives this path, so that an editor is sent back to the file that it has open.
     */
    public Optional<SourceFile> sourceAt(Path file) {
        List<SourceFile> namesakes = namesakesOf(file);
        Optional<SourceFile> source = first(namesakes, found -> found.filter(path -> isSame(path, file))
                        .isPresent())
                .or(() -> first(namesakes, found -> found.isEmpty() || isCopy(found.get(), file)));
        if (Files.isRegularFile(file)) {
            source.ifPresent(found -> paths.put(found, Optional.of(file)));
        }
        return source;
    }

    /** The source whose path ends most like a name that the user typed. The game's own files win a tie. */
    public Optional<SourceFile> sourceNamed(Path name) {
        return namesakesOf(name).stream().findFirst();
    }

    private List<SourceFile> namesakesOf(Path file) {
        return byName.getOrDefault(String.valueOf(file.getFileName()), List.of()).stream()
                .sorted(Comparator.comparing(
                                (SourceFile source) -> -RecordedPath.of(source).sharedTail(file))
                        .thenComparing(library::contains))
                .toList();
    }

    private Optional<SourceFile> first(List<SourceFile> sources, Predicate<Optional<Path>> test) {
        return sources.stream().filter(source -> test.test(pathOf(source))).findFirst();
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static boolean isCopy(Path one, Path other) {
        try {
            return Files.mismatch(one, other) < 0;
        } catch (IOException unreadable) {
            return false;
        }
    }
}
