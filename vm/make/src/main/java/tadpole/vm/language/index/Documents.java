package tadpole.vm.language.index;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.preprocess.IncludeFiles;
import tadpole.vm.compiler.source.SourceDecoder;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.make.project.FileNames;

/** One pass's view of the files. Each is read at most once, and one that has not changed stays the same document. Thread-safe. */
final class Documents implements IncludeFiles {
    private final ProgramScope scope;
    private final Map<Path, String> unsaved;
    private final Map<Path, Version> earlier;
    private final Map<Path, Version> current = new ConcurrentHashMap<>();
    private final Map<List<Object>, Optional<Path>> searches = new ConcurrentHashMap<>();

    /** @param stamp the time and size of the file on the disk; empty if the text came from elsewhere */
    record Version(List<Long> stamp, Document document) {}

    Documents(ProgramScope scope, Map<Path, String> unsaved, Map<Path, Version> earlier) {
        this.scope = scope;
        this.unsaved = unsaved;
        this.earlier = earlier;
    }

    Map<Path, Version> versions() {
        return Map.copyOf(current);
    }

    Document get(Path file) {
        return current.computeIfAbsent(file, this::read).document();
    }

    private Version read(Path file) {
        Version known = earlier.get(file);
        String edited = unsaved.get(file);
        // The stamp is taken first, so that a change during the reading shows in the next pass.
        List<Long> stamp = edited != null
                ? List.of()
                : List.of(file.toFile().lastModified(), file.toFile().length());
        if (edited == null && known != null && known.stamp().equals(stamp)) {
            return known;
        }
        String text = edited != null ? Document.withPlainLineEnds(edited) : textOnDisk(file);
        boolean isSame = known != null && known.document().text().equals(text);
        return new Version(stamp, known != null && isSame ? known.document() : new Document(file, text));
    }

    private String textOnDisk(Path file) {
        try {
            return Files.size(file) > SourceDecoder.MAX_BYTES
                    ? ""
                    : SourceDecoder.decode(Files.readAllBytes(file), scope.charset());
        } catch (IOException unreadable) {
            // It declares nothing, and whyUnreadable says why.
            return "";
        }
    }

    /** For a document that came out empty. Null if the file is merely empty. */
    @Nullable
    String whyUnreadable(Path file) {
        if (unsaved.containsKey(file)) {
            return null;
        } else if (file.toFile().length() > SourceDecoder.MAX_BYTES) {
            return "it is larger than " + (SourceDecoder.MAX_BYTES >> 20) + " MB";
        }
        try {
            Files.readAllBytes(file);
            return null;
        } catch (IOException e) {
            return FileErrors.describe(e);
        }
    }

    @Override
    public @Nullable SourceText find(String name, List<SourceText> includers) {
        return Stream.concat(
                        includers.stream().map(includer -> FileNames.folderOf(Path.of(includer.name()))),
                        scope.includeFolders().stream())
                .flatMap(folder -> searches
                        .computeIfAbsent(
                                List.of(folder, name), key -> Optional.ofNullable(FileNames.findFile(folder, name)))
                        .stream())
                .findFirst()
                .map(file -> get(file).source())
                .orElse(null);
    }
}
