package tadpole.debugger.source;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;

/** Finds a game's source files on this machine, wherever the image was built. Immutable. */
public final class SourceLocator {
    /** Naming {@code lib/adv3} should also lead to {@code lib} and to {@code include}. */
    private static final int ANCESTORS_SEARCHED = 2;

    private final GameInfo game;
    private final Path imageFolder;
    private final Set<Path> roots = new LinkedHashSet<>();

    /** Searches beside the image and then in {@code folders}, of which the earlier win a tie. */
    public SourceLocator(GameInfo game, List<Path> folders) {
        this.game = game;
        Path image = game.image().toAbsolutePath().normalize();
        imageFolder = Objects.requireNonNullElse(image.getParent(), image);
        roots.add(imageFolder);
        roots.add(realFolderOf(image));
        folders.forEach(folder -> roots.add(folder.toAbsolutePath().normalize()));
        for (int level = 0; level < ANCESTORS_SEARCHED; level++) {
            roots.addAll(
                    roots.stream().map(Path::getParent).filter(Objects::nonNull).toList());
        }
    }

    /** The image may be a link to the one that was built. */
    private Path realFolderOf(Path image) {
        try {
            return Files.isSymbolicLink(image)
                    ? Objects.requireNonNullElse(image.toRealPath().getParent(), imageFolder)
                    : imageFolder;
        } catch (IOException broken) {
            return imageFolder;
        }
    }

    /** The file at its recorded path, or else the one whose path ends most like it. */
    public Optional<Path> find(SourceFile file) {
        RecordedPath recorded = RecordedPath.of(file);
        return asRecorded(file, recorded)
                .or(() -> best(
                        recorded,
                        roots.stream()
                                .flatMap(root -> candidates(recorded, root))
                                .filter(candidate -> plausible(recorded, candidate))));
    }

    /** Empty if the file cannot be found or read. One that is not UTF-8 is taken for Latin-1. */
    public Optional<String> read(SourceFile file) {
        return find(file).flatMap(path -> {
            try {
                try {
                    return Optional.of(Files.readString(path));
                } catch (CharacterCodingException notUtf8) {
                    return Optional.of(Files.readString(path, StandardCharsets.ISO_8859_1));
                }
            } catch (IOException unreadable) {
                return Optional.empty();
            }
        });
    }

    /** Looks in a folder that the user named for this very file, so a match of the bare name is believed. */
    public static Optional<Path> findIn(Path folder, SourceFile file) {
        RecordedPath recorded = RecordedPath.of(file);
        return best(recorded, candidates(recorded, folder));
    }

    private Optional<Path> asRecorded(SourceFile file, RecordedPath recorded) {
        if (!recorded.absolute()) {
            return recorded.tailUnder(imageFolder, recorded.names().size());
        }
        try {
            return Optional.of(Path.of(file.recordedPath()))
                    .filter(path -> path.isAbsolute() && Files.isRegularFile(path));
        } catch (InvalidPathException foreign) {
            return Optional.empty();
        }
    }

    private static Stream<Path> candidates(RecordedPath recorded, Path root) {
        return IntStream.rangeClosed(1, recorded.names().size())
                .mapToObj(count -> recorded.tailUnder(root, count))
                .flatMap(Optional::stream);
    }

    private static Optional<Path> best(RecordedPath recorded, Stream<Path> candidates) {
        return candidates.reduce((best, next) -> recorded.sharedTail(next) > recorded.sharedTail(best) ? next : best);
    }

    /**
     * A name alone proves little: adv3 and adv3Lite both have a {@code thing.t}, and the wrong one is worse than none.
     * Away from the image, such a match needs most of the file's recorded neighbours beside it.
     */
    private boolean plausible(RecordedPath recorded, Path candidate) {
        Path folder = Objects.requireNonNull(candidate.getParent());
        if (recorded.sharedTail(candidate) > 1 || folder.equals(imageFolder)) {
            return true;
        }
        List<SourceFile> neighbours = game.sources().stream()
                .filter(source -> RecordedPath.of(source).folder().equals(recorded.folder()))
                .toList();
        long present = neighbours.stream()
                .filter(source -> RecordedPath.child(folder, source.fileName()).isPresent())
                .count();
        return present * 4 >= neighbours.size() * 3L;
    }
}
