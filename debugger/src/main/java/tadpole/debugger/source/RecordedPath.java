package tadpole.debugger.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tadpole.debugger.SourceFile;

/** A path as another machine wrote it, taken apart without regard to this machine's rules. */
record RecordedPath(List<String> names, boolean absolute) {
    private static final Pattern SEPARATOR = Pattern.compile("[/\\\\]");
    private static final Pattern ROOT = Pattern.compile("[/\\\\]|[A-Za-z]:");

    static RecordedPath of(SourceFile file) {
        String path = file.recordedPath();
        List<String> names = SEPARATOR
                .splitAsStream(path)
                .filter(name -> !name.isEmpty() && !name.equals("."))
                .toList();
        return new RecordedPath(names, ROOT.matcher(path).lookingAt());
    }

    List<String> folder() {
        return names.subList(0, Math.max(0, names.size() - 1));
    }

    /** The file that the last {@code count} names lead to from {@code root}, whatever their case. */
    Optional<Path> tailUnder(Path root, int count) {
        Optional<Path> path = Optional.of(root);
        for (String name : names.subList(names.size() - count, names.size())) {
            path = path.flatMap(folder -> child(folder, name));
        }
        return path.filter(Files::isRegularFile).map(Path::normalize);
    }

    /** How many names at the end of {@code candidate} are the same as here. */
    int sharedTail(Path candidate) {
        int limit = Math.min(names.size(), candidate.getNameCount());
        int shared = 0;
        while (shared < limit
                && names.get(names.size() - 1 - shared)
                        .equalsIgnoreCase(candidate
                                .getName(candidate.getNameCount() - 1 - shared)
                                .toString())) {
            shared++;
        }
        return shared;
    }

    static Optional<Path> child(Path folder, String name) {
        try {
            Path exact = folder.resolve(name);
            if (Files.exists(exact)) {
                return Optional.of(exact);
            }
            try (Stream<Path> entries = Files.list(folder)) {
                return entries.filter(entry -> name.equalsIgnoreCase(String.valueOf(entry.getFileName())))
                        .min(Comparator.naturalOrder());
            }
        } catch (IOException | UncheckedIOException | InvalidPathException notHere) {
            return Optional.empty();
        }
    }
}
