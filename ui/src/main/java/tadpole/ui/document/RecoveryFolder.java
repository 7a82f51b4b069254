package tadpole.ui.document;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tadpole.vm.disk.SafeFiles;
import tadpole.vm.make.project.FileNames;

/** Keeps unsaved text where it outlives the process. Several workbenches can share it. Its methods use the disk. */
public final class RecoveryFolder {
    private static final String VERSION = "1";
    private static final String EXTENSION = ".draft";

    private final Path folder;
    private final String owner = nameOf(ProcessHandle.current());

    /** The drafts that an ended process left, newest first, and a sentence about each file that could not be used. */
    public record Leftovers(List<Draft> drafts, List<String> complaints) {}

    public RecoveryFolder(Path folder) {
        this.folder = folder;
    }

    public void keep(Draft draft) throws IOException {
        var properties = new Properties();
        properties.putAll(Map.of(
                "version",
                VERSION,
                "file",
                draft.file().toString(),
                "recordedPath",
                draft.recordedPath(),
                "base",
                draft.base(),
                "text",
                draft.text()));
        var bytes = new ByteArrayOutputStream();
        properties.store(bytes, "Unsaved text from the Tadpole workbench");
        SafeFiles.replace(placeOf(draft.file()), bytes.toByteArray());
    }

    public void forget(Path file) throws IOException {
        Files.deleteIfExists(placeOf(file));
    }

    /** Takes over the newest draft of a file that an ended process left. */
    public Optional<Draft> adopt(Path file) throws IOException {
        for (Path left : abandoned()) {
            Optional<Draft> draft = FileNames.nameOf(left).startsWith(prefixOf(file)) ? read(left) : Optional.empty();
            if (draft.isPresent()) {
                Files.move(left, placeOf(file), StandardCopyOption.ATOMIC_MOVE);
                return draft;
            }
        }
        return Optional.empty();
    }

    /** Lists what ended processes left, and sets aside what cannot be read. */
    public Leftovers leftovers() throws IOException {
        List<Draft> drafts = new ArrayList<>();
        List<String> complaints = new ArrayList<>();
        for (Path left : abandoned()) {
            Optional<Draft> draft = read(left);
            draft.ifPresent(drafts::add);
            if (draft.isEmpty()) {
                Path aside = Files.move(
                        left,
                        left.resolveSibling(left.getFileName() + ".unreadable"),
                        StandardCopyOption.REPLACE_EXISTING);
                complaints.add(
                        "A copy of unsaved text is damaged, or is from another version of Tadpole. It has been kept as "
                                + aside + ".");
            }
        }
        return new Leftovers(drafts, complaints);
    }

    private List<Path> abandoned() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> FileNames.nameOf(file).endsWith(EXTENSION) && !hasLivingOwner(file))
                    .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .toList();
        }
    }

    private static boolean hasLivingOwner(Path draft) {
        Matcher name = Pattern.compile(".*_((\\d{1,18})-\\d+)").matcher(FileNames.stemOf(draft));
        return name.matches()
                && ProcessHandle.of(Long.parseLong(name.group(2)))
                        .map(RecoveryFolder::nameOf)
                        .filter(name.group(1)::equals)
                        .isPresent();
    }

    /** The time tells a process from a later one that has been given the same number. */
    private static String nameOf(ProcessHandle process) {
        return process.pid() + "-"
                + process.info().startInstant().orElse(Instant.EPOCH).toEpochMilli();
    }

    private Path placeOf(Path file) {
        return folder.resolve(prefixOf(file) + owner + EXTENSION);
    }

    private static String prefixOf(Path file) {
        return Draft.fingerprint(file.toString()) + "_";
    }

    private static Optional<Draft> read(Path left) throws IOException {
        var properties = new Properties();
        try (InputStream in = Files.newInputStream(left)) {
            properties.load(in);
            if (!VERSION.equals(properties.getProperty("version"))
                    || !properties.keySet().containsAll(List.of("file", "recordedPath", "base", "text"))) {
                return Optional.empty();
            }
            return Optional.of(new Draft(
                    Path.of(properties.getProperty("file")),
                    properties.getProperty("recordedPath"),
                    properties.getProperty("base"),
                    properties.getProperty("text")));
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }
}
