package tadpole.ui.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tadpole.ui.common.Notices;
import tadpole.ui.session.FakeGame;

class SettingsTest {
    private final Notices notices = new Notices();

    @TempDir
    Path folder;

    @Test
    void choicesComeBackLatestFirst() {
        Path cave = folder.resolve("my cave = #1.t3");
        SettingsModel model = load(file());
        model.rememberGame(cave);
        model.rememberGame(folder.resolve("tower.t3"));
        model.rememberGame(cave);
        model.rememberSourceFolder(folder);
        model.rememberWindow(new WindowSize(1100, 700, true));
        model.setAppearance(new Appearance(true, 16));

        assertThat(load(file()).settings().getValue())
                .isEqualTo(new Settings(
                        List.of(cave, folder.resolve("tower.t3")),
                        List.of(folder),
                        List.of(),
                        new Appearance(true, 16),
                        new WindowSize(1100, 700, true)));
        assertThat(folder.toFile().list()).containsExactly("settings");
        assertThat(notices.shown()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "version=2", "version=1\nrecentGame.1=\\uZZ", "version=1\nrecentGame.1=\0", "ÿþ"})
    void aFileThatMakesNoSenseIsSetAside(String content) throws IOException {
        byte[] bytes = content.getBytes(StandardCharsets.ISO_8859_1);
        Files.write(file(), bytes);
        assertThat(load(file()).settings().getValue()).isEqualTo(Settings.defaults());
        assertThat(folder.resolve("settings.unreadable")).hasBinaryContent(bytes);
        assertThat(notices.shown()).singleElement().asString().contains(file().toString(), "settings.unreadable");
    }

    @Test
    void aFailureToSaveIsReported() throws IOException {
        Files.createFile(file());
        load(file().resolve("beneath a file")).rememberSourceFolder(folder);
        assertThat(notices.shown()).singleElement().asString().contains("could not be saved");
    }

    @Test
    void eachSystemHasItsOwnFolder() {
        Path home = Path.of("home");
        Map<String, String> named = Map.of("XDG_CONFIG_HOME", "xdg", "APPDATA", "roaming");
        assertThat(SettingsFile.configFolder("Linux", Map.of(), home)).isEqualTo(home.resolve(".config"));
        assertThat(SettingsFile.configFolder("Linux", named, home)).isEqualTo(Path.of("xdg"));
        assertThat(SettingsFile.configFolder("Windows 11", named, home)).isEqualTo(Path.of("roaming"));
        assertThat(SettingsFile.configFolder("Mac OS X", Map.of(), home))
                .isEqualTo(home.resolve("Library/Application Support"));
    }

    private Path file() {
        return folder.resolve("settings");
    }

    private SettingsModel load(Path file) {
        var model = new SettingsModel(new SettingsFile(file), FakeGame.ONE_THREAD, notices);
        model.load(() -> {});
        return model;
    }
}
