package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlacesTest {
    private static Path image;

    @AutoClose
    private final DebugFixture game = ParlourGame.atPrompt(image);

    /** The second build takes its modules from the cache. */
    @BeforeAll
    static void build(@TempDir Path project) throws IOException {
        Files.delete(ParlourGame.build(project));
        image = ParlourGame.rebuild(project);
    }

    private static Optional<SourceSpan> placeOf(DebugFixture game, String name) {
        return game.session.browser().placeOf(name).join();
    }

    private void assertPlace(String name, String first, String last) {
        assertThat(placeOf(game, name))
                .as(name)
                .contains(new SourceSpan(game.location(first).file(), game.line(first), game.line(last)));
    }

    @Test
    void everyDefinitionHasItsFirstAndLastLine() {
        assertPlace("room", "@room", "@room-end");
        assertPlace("room.name", "@room", "@room");
        assertPlace("room.desc", "@room-desc", "@room-desc-3");
        assertPlace("room.smell", "@smell", "@smell-2");
        assertPlace("room.door", "@door", "@door-end");
        assertPlace("clock.noun", "@clock-noun", "@clock-noun-2");
        assertPlace("clock.sound", "@sound", "@sound-end");
        assertPlace("clock.volume", "@sound", "@sound-end");
        assertPlace("clock.desc", "@clock-desc", "@clock-desc");
        assertPlace("command(wait).turns", "@rule-turns", "@rule-turns");
        assertThat(placeOf(game, "greet").map(SourceSpan::start)).contains(game.location("@greet-again"));
        assertThat(placeOf(game, "pebble.desc")).isEmpty();
        assertThat(placeOf(game, "nothing.desc")).isEmpty();
    }

    @Test
    void aRowLeadsToItsObjectOrToWhereItsPropertyIsWritten() {
        assertThat(game.watch("pebble").source()).isEqualTo(game.location("@pebble"));
        assertThat(game.watch("clock").source()).isEqualTo(game.location("@clock"));
        assertThat(game.watch("room.door").source()).isEqualTo(game.location("@door"));
        assertThat(game.watch("new Item()").source()).isEqualTo(game.location("@item"));
        assertThat(game.watch("room.weight").source()).isEqualTo(game.location("@room-weight"));
        assertThat(game.watch("clock.weight").source()).isEqualTo(game.location("@item-weight"));
    }

    @Test
    void anAnonymousObjectHasItsPlace() {
        String stool =
                "(function() { local o = firstObj(Item); while (o.name != 'stool') o = nextObj(o, Item); return o; })()";
        assertThat(game.watch(stool).source()).isEqualTo(game.location("@stool"));
    }

    @Test
    void theImageSaysWhichFilesAreTheAuthors() {
        GameInfo info = game.session.game();
        assertThat(info.sources().stream().filter(file -> !info.libraryFiles().contains(file)))
                .containsExactly(game.location("@room").file(), new SourceFile("loop.t"));
    }

    @Test
    void anImageWithoutAnOutlineGivesItsCodeAndPassages() throws IOException {
        try (DebugFixture earlier = ParlourGame.atPrompt(ParlourGame.withoutOutline(image))) {
            assertThat(placeOf(earlier, "room.desc").map(SourceSpan::start)).contains(game.location("@room-desc"));
            assertThat(placeOf(earlier, "Item.look").map(SourceSpan::start)).contains(game.location("@look"));
            assertThat(placeOf(earlier, "room.weight")).isEmpty();
            assertThat(earlier.watch("pebble").source()).isNull();
            assertThat(earlier.watch("room.weight").source()).isNull();
        }
    }
}
