package tadpole.ui.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The remembered choices. Each list has the latest first.
 *
 * @param sourceFolders folders that the user named when a source file could not be found
 * @param libraryFolders folders in which builds look for libraries such as adv3
 */
public record Settings(
        List<Path> recentGames,
        List<Path> sourceFolders,
        List<Path> libraryFolders,
        Appearance appearance,
        WindowSize window) {
    private static final int RECENT_GAMES = 10;
    private static final int SOURCE_FOLDERS = 30;
    private static final int LIBRARY_FOLDERS = 30;

    public Settings {
        recentGames = List.copyOf(recentGames);
        sourceFolders = List.copyOf(sourceFolders);
        libraryFolders = List.copyOf(libraryFolders);
    }

    public static Settings defaults() {
        return new Settings(List.of(), List.of(), List.of(), Appearance.USUAL, WindowSize.USUAL);
    }

    public Settings withRecentGame(Path game) {
        return new Settings(
                toFront(game, recentGames, RECENT_GAMES), sourceFolders, libraryFolders, appearance, window);
    }

    public Settings withSourceFolder(Path folder) {
        return new Settings(
                recentGames, toFront(folder, sourceFolders, SOURCE_FOLDERS), libraryFolders, appearance, window);
    }

    public Settings withLibraryFolder(Path folder) {
        return withLibraryFolders(toFront(folder, libraryFolders, LIBRARY_FOLDERS));
    }

    public Settings withLibraryFolders(List<Path> folders) {
        return new Settings(recentGames, sourceFolders, folders, appearance, window);
    }

    public Settings withAppearance(Appearance changed) {
        return new Settings(recentGames, sourceFolders, libraryFolders, changed, window);
    }

    public Settings withWindow(WindowSize changed) {
        return new Settings(recentGames, sourceFolders, libraryFolders, appearance, changed);
    }

    private static List<Path> toFront(Path path, List<Path> paths, int limit) {
        return Stream.concat(Stream.of(path.toAbsolutePath().normalize()), paths.stream())
                .distinct()
                .limit(limit)
                .toList();
    }
}
