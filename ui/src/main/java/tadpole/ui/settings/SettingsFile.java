package tadpole.ui.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/** Keeps the settings in a versioned properties file. Its methods use the disk. */
public final class SettingsFile {
    private static final String VERSION = "1";
    private static final String RECENT_GAME = "recentGame.";
    private static final String SOURCE_FOLDER = "sourceFolder.";
    private static final String LIBRARY_FOLDER = "libraryFolder.";
    private static final String THEME = "theme";
    private static final String FONT_SIZE = "fontSize";
    private static final String WIDTH = "window.width";
    private static final String HEIGHT = "window.height";
    private static final String MAXIMIZED = "window.maximized";

    private final VersionedFile file;

    public SettingsFile(Path file) {
        this.file = new VersionedFile(file.toAbsolutePath(), VERSION);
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
        return file.path();
    }

    /**
     * Reads the settings, or gives the defaults if there are none yet.
     *
     * @throws IOException with a message for the user; a file that makes no sense has been renamed by then
     */
    public Settings load() throws IOException {
        return file.load(SettingsFile::parse).orElse(Settings.defaults());
    }

    void save(Settings settings) throws IOException {
        var properties = new Properties();
        putPaths(properties, RECENT_GAME, settings.recentGames());
        putPaths(properties, SOURCE_FOLDER, settings.sourceFolders());
        putPaths(properties, LIBRARY_FOLDER, settings.libraryFolders());
        properties.setProperty(THEME, settings.appearance().dark() ? "dark" : "light");
        properties.setProperty(FONT_SIZE, String.valueOf(settings.appearance().fontSize()));
        properties.setProperty(WIDTH, String.valueOf(settings.window().width()));
        properties.setProperty(HEIGHT, String.valueOf(settings.window().height()));
        properties.setProperty(MAXIMIZED, String.valueOf(settings.window().maximized()));
        file.save(properties);
    }

    private static Settings parse(Properties properties) {
        return new Settings(
                paths(properties, RECENT_GAME),
                paths(properties, SOURCE_FOLDER),
                paths(properties, LIBRARY_FOLDER),
                new Appearance(
                        "dark".equals(properties.getProperty(THEME)),
                        number(properties, FONT_SIZE, Appearance.USUAL.fontSize())),
                new WindowSize(
                        number(properties, WIDTH, WindowSize.USUAL.width()),
                        number(properties, HEIGHT, WindowSize.USUAL.height()),
                        Boolean.parseBoolean(properties.getProperty(MAXIMIZED))));
    }

    private static int number(Properties properties, String key, int usual) {
        return Integer.parseInt(
                properties.getProperty(key, String.valueOf(usual)).strip());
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
