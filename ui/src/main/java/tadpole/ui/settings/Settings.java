package tadpole.ui.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The remembered choices. Both lists have the latest first.
 *
 * @param sourceFolders folders that the user named when a source file could not be found
 */
public record Settings(List<Path> recentGames, List<Path> sourceFolders) {
    private static final int RECENT_GAMES = 10;
    private static final int SOURCE_FOLDERS = 30;

    public Settings {
        recentGames = List.copyOf(recentGames);
        sourceFolders = List.copyOf(sourceFolders);
    }

    public static Settings defaults() {
        return new Settings(List.of(), List.of());
    }

    public Settings withRecentGame(Path game) {
        return new Settings(toFront(game, recentGames, RECENT_GAMES), sourceFolders);
    }

    public Settings withSourceFolder(Path folder) {
        return new Settings(recentGames, toFront(folder, sourceFolders, SOURCE_FOLDERS));
    }

    private static List<Path> toFront(Path path, List<Path> paths, int limit) {
        return Stream.concat(Stream.of(path.toAbsolutePath().normalize()), paths.stream())
                .distinct()
                .limit(limit)
                .toList();
    }
}
