package tadpole.ui.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Collectors;
import tadpole.vm.disk.SafeFiles;

/** A properties file that states the version of its format. Its methods use the disk. */
public record VersionedFile(Path path, String version) {
    private static final String VERSION_KEY = "version";

    /**
     * Reads the file, if there is one.
     *
     * @param parse throws {@link IllegalArgumentException} if the properties make no sense
     * @throws IOException with a message for the user; a file that makes no sense has been renamed by then
     */
    public <T> Optional<T> load(Function<Properties, T> parse) throws IOException {
        if (!Files.exists(path)) {
            return Optional.empty();
        }
        var properties = new Properties();
        Object found;
        try (Reader reader = Files.newBufferedReader(path, UTF_8)) {
            properties.load(reader);
            found = properties.remove(VERSION_KEY);
            if (version.equals(found)) {
                return Optional.of(parse.apply(properties));
            }
        } catch (CharacterCodingException | IllegalArgumentException damaged) {
            throw setAside("is damaged");
        }
        throw setAside(found != null ? "is from another version of Tadpole" : "is damaged");
    }

    /** Replaces the file in one step, so that a crash leaves the old contents or the new, never a part. */
    public void save(Properties properties) throws IOException {
        var text = new StringWriter();
        properties.store(text, null);
        String sorted = text.toString()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .sorted()
                .collect(Collectors.joining("\n", VERSION_KEY + "=" + version + "\n", "\n"));
        SafeFiles.replace(path, sorted.getBytes(UTF_8));
    }

    /** Renames the file, and gives the exception that tells the user so. */
    public IOException setAside(String fault) throws IOException {
        Path aside = path.resolveSibling(path.getFileName() + ".unreadable");
        Files.move(path, aside, StandardCopyOption.REPLACE_EXISTING);
        return new IOException("the file " + fault + ", and has been kept as " + aside.getFileName());
    }
}
