package tadpole.vm.make.incremental;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.source.SourceDecoder;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.SourceNames;

/** One build's view of the sources. Each file is read once, so an edit meanwhile cannot confuse it. Thread-safe. */
final class SourceFiles {
    private static final String NOT_FOUND = "";

    private final List<Path> includeFolders;
    private final SourceNames names;
    private final Charset defaultCharset;
    private final Modules.Observer observer;
    private final Map<String, Contents> files = new ConcurrentHashMap<>();

    /** By the folder and the name. */
    private final Map<String, String> searches = new ConcurrentHashMap<>();

    private final class Contents {
        private final String shortName;
        private final byte[] bytes;
        private final long checksum;
        private @Nullable SourceText text;

        Contents(String shortName, byte[] bytes) {
            this.shortName = shortName;
            this.bytes = bytes;
            // The name ends up in the code, so under another name this is another file.
            checksum = Checksums.of(bytes, bytes.length) ^ Checksums.of(shortName);
        }

        synchronized SourceText text(String file) {
            if (text == null) {
                text = new SourceText(file, shortName, SourceDecoder.decode(bytes, defaultCharset));
            }
            return text;
        }
    }

    SourceFiles(List<Path> includeFolders, SourceNames names, Charset defaultCharset, Modules.Observer observer) {
        this.observer = observer;
        this.names = names;
        this.includeFolders = includeFolders;
        this.defaultCharset = defaultCharset;
    }

    /** Fails with a message for the author. */
    SourceText text(String file) throws IOException {
        return contents(file).text(file);
    }

    long checksum(String file) throws IOException {
        return contents(file).checksum;
    }

    private Contents contents(String file) throws IOException {
        Contents known = files.get(file);
        if (known != null) {
            return known;
        }
        Path path = Path.of(file);
        observer.consulting(path);
        if (path.toFile().length() > SourceDecoder.MAX_BYTES) {
            throw new IOException("it is larger than " + (SourceDecoder.MAX_BYTES >> 20) + " MB");
        }
        try {
            Contents read = new Contents(names.of(path), Files.readAllBytes(path));
            return Objects.requireNonNullElse(files.putIfAbsent(file, read), read);
        } catch (IOException e) {
            throw new IOException(FileErrors.describe(e), e);
        }
    }

    /** The folders in which a quoted name is looked for first. */
    static List<String> foldersOf(List<SourceText> includers) {
        List<String> folders = new ArrayList<>();
        for (SourceText includer : includers) {
            String folder = FileNames.folderOf(Path.of(includer.name())).toString();
            if (!folders.contains(folder)) {
                folders.add(folder);
            }
        }
        return folders;
    }

    /** The file that an {@code #include} means, or null. */
    @Nullable
    String findHeader(String name, List<String> firstFolders) {
        for (String folder : firstFolders) {
            String found = search(folder, name);
            if (!found.isEmpty()) {
                return found;
            }
        }
        for (Path folder : includeFolders) {
            String found = search(folder.toString(), name);
            if (!found.isEmpty()) {
                return found;
            }
        }
        return null;
    }

    private String search(String folder, String name) {
        String key = folder + '\0' + name;
        String found = searches.get(key);
        if (found == null) {
            try {
                observer.consulting(Path.of(folder, name));
            } catch (InvalidPathException noFileCanHaveThatName) {
                // The search finds nothing, and the author is told so.
            }
            Path file = FileNames.findFile(Path.of(folder), name);
            found = file == null ? NOT_FOUND : file.toString();
            searches.put(key, found);
        }
        return found;
    }
}
