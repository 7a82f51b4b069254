package tadpole.ui.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;

/** Keeps the settings in a versioned properties file. Its methods use the disk. */
public final class SettingsFile {
    private static final String VERSION_KEY = "version";
    private static final String VERSION = "1";
    private static final String RECENT_GAME = "recentGame.";
    private static final String SOURCE_FOLDER = "sourceFolder.";
    private static final String LIBRARY_FOLDER = "libraryFolder.";

    private final Path file;

    public SettingsFile(Path file) {
        this.file = file.toAbsolutePath();
    }

    /** The file in the folder where this system keeps a user's configuration. */
    public static SettingsFile ofUser() {
        Path folder = configFolder(
                System.getProperty("os.name", ""), System.getenv(), Path.of(System.getProperty("user.home", "")));
        return new SettingsFile(folder.resolve("tadpole").resolve("settings.properties"));
    }

    static Path configFolder(String system, Map<String, String> environment, Path home) {
        String named = environment.getOrDefault(system.startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME", "");
        if (!named.isBlank()) {
            return Path.of(named);
        }
        return home.resolve(system.startsWith("Mac") ? "Library/Application Support" : ".config");
    }

    public Path path() {
        return file;
    }

    /**
     * Reads the settings, or gives the defaults if there are none yet.
     *
     * @throws IOException with a message for the user; a file that makes no sense has been renamed by then
     */
    public Settings load() throws IOException {
        if (!Files.exists(file)) {
            return Settings.defaults();
        }
        var properties = new Properties();
        try (Reader reader = Files.newBufferedReader(file, UTF_8)) {
            properties.load(reader);
            if (VERSION.equals(properties.getProperty(VERSION_KEY))) {
                return new Settings(
                        paths(properties, RECENT_GAME),
                        paths(properties, SOURCE_FOLDER),
                        paths(properties, LIBRARY_FOLDER));
            }
        } catch (CharacterCodingException | IllegalArgumentException damaged) {
            throw setAside("is damaged");
        }
        throw setAside(properties.containsKey(VERSION_KEY) ? "is from another version of Tadpole" : "is damaged");
    }

    /** Replaces the file in one step, so that a crash leaves the old settings or the new, never a part. */
    void save(Settings settings) throws IOException {
        var properties = new Properties();
        properties.setProperty(VERSION_KEY, VERSION);
        putPaths(properties, RECENT_GAME, settings.recentGames());
        putPaths(properties, SOURCE_FOLDER, settings.sourceFolders());
        putPaths(properties, LIBRARY_FOLDER, settings.libraryFolders());
        Path folder = Files.createDirectories(Objects.requireNonNull(file.getParent()));
        Path draft = Files.createTempFile(folder, "settings", ".tmp");
        try {
            try (Writer writer = Files.newBufferedWriter(draft, UTF_8)) {
                properties.store(writer, "Tadpole workbench");
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private IOException setAside(String fault) throws IOException {
        Path aside = file.resolveSibling(file.getFileName() + ".unreadable");
        Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING);
        return new IOException("the file " + fault + ", and has been kept as " + aside.getFileName());
    }

    private static List<Path> paths(Properties properties, String prefix) {
        return Stream.iterate(1, number -> properties.containsKey(prefix + number), number -> number + 1)
                .map(number -> Path.of(properties.getProperty(prefix + number)))
                .toList();
    }

    private static void putPaths(Properties properties, String prefix, List<Path> paths) {
        for (int i = 0; i < paths.size(); i++) {
            properties.setProperty(prefix + (i + 1), paths.get(i).toString());
        }
    }
}
