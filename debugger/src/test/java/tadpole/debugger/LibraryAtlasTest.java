package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tadpole.debugger.Surveys.entry;
import static tadpole.debugger.Surveys.exits;
import static tadpole.debugger.Surveys.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tadpole.debugger.story.Library;

class LibraryAtlasTest {
    @TempDir
    Path folder;

    private DebugFixture manor(Library library) throws IOException {
        String name = "manor-" + library.title().toLowerCase(Locale.ROOT) + ".t";
        String source = Files.readString(Path.of("src/test/resources/stories", name));
        return Stories.atPrompt(Launch.of(Stories.build(library, source, folder)));
    }

    @ParameterizedTest
    @EnumSource
    void everyKindOfExitIsReadAndNothingChanges(Library library) throws IOException {
        try (var game = manor(library)) {
            long before = game.fingerprint();
            String screen = game.screen();

            WorldMap map = Surveys.now(game).map();

            assertThat(map.rooms())
                    .extracting(WorldMap.Room::id)
                    .containsExactly("hall", "study", "vault", "garden", "attic", "cellar", "closet", "limbo");
            assertThat(exits(map, "hall"))
                    .containsExactlyInAnyOrder(
                            "north study plain",
                            "east vault plain locked",
                            "south null message",
                            "west garden conditional",
                            "up attic plain",
                            "out garden alias",
                            "enter closet closet plain");
            assertThat(exits(map, "study"))
                    .containsExactlyInAnyOrder(
                            "south hall plain",
                            "north cellar conditional",
                            "east vault conditional",
                            "west garden conditional",
                            "northeast null conditional",
                            "northwest null conditional",
                            "southeast null message",
                            "down cellar conditional");
            assertThat(exits(map, "attic")).containsExactlyInAnyOrder("down hall plain", "up null message");
            assertThat(exits(map, "vault")).singleElement().asString().startsWith("west hall plain ");
            assertThat(map.room("study").orElseThrow())
                    .returns("Study & Den", WorldMap.Room::name)
                    .returns(List.of("butler"), WorldMap.Room::characters);
            assertThat(map.rooms().get(0).source()).isEqualTo(game.location("@hall"));
            assertThat(map.roomsWithNoWayIn()).containsExactly("limbo");
            assertThat(map.gaps()).isEmpty();
            assertThat(game.fingerprint()).isEqualTo(before);
            assertThat(game.screen()).isEqualTo(screen);
            assertThat(Surveys.now(game).map()).isEqualTo(map);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theIndexHasContentsTopicsAndActionsWithTheAuthorsFirst(Library library) throws IOException {
        try (var game = manor(library)) {
            List<WorldEntry> index = Surveys.now(game).index();

            assertThat(entry(index, "Rooms", "Hall", "chest", "lamp").source()).isEqualTo(game.location("@lamp"));
            assertThat(entry(index, "Characters", "butler").detail()).isEqualTo("in Study & Den");
            assertThat(entry(index, "Characters", "butler", "lamp").detail()).isEqualTo("AskTopic");
            WorldEntry first = entry(index, "Actions").children().get(0);
            assertThat(first.text()).startsWith("Rub");
            assertThat(texts(entry(first.children(), "Grammar").children())).containsExactly("polish (something)");
            assertThat(entry(first.children(), "lamp").source())
                    .extracting(SourceLocation::line)
                    .isEqualTo(game.line("@lamp") + 1);
            assertThat(entry(index, "Actions", "The library's", "Drop").isAuthors())
                    .isFalse();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRouteIsOneThatHasBeenWalked(Library library) throws IOException {
        try (var game = manor(library)) {
            game.typeToPrompt("up");
            assertThat(Surveys.route(game, "closet")).containsExactly("down", "enter closet");
            assertThatThrownBy(() -> Surveys.route(game, "limbo")).hasMessageContaining("No exits lead there");
        }
    }

    @Test
    void adv3LiteHasRegionsAndScenes() throws IOException {
        try (var game = manor(Library.ADV3LITE)) {
            assertThat(Surveys.now(game).map().rooms().get(0).regions()).containsExactly("house");
            assertThat(entry(Surveys.now(game).index(), "Scenes", "dusk").detail())
                    .isEqualTo("not begun");
            game.typeToPrompt("north");
            assertThat(entry(Surveys.now(game).index(), "Scenes", "dusk").detail())
                    .isEqualTo("happening");
        }
    }
}
