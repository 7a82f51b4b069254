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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DescribedAtlasTest {
    private static final String ONE_ROOM = """
            #include <tads.h>
            #include <file.h>
            main(args) { for (;;) { "\\n&gt;"; inputLine(); } }
            den: object name = 'Den' visits = 0;
            me: object location = den;
            """;

    @TempDir
    Path folder;

    private DebugFixture play(String source) throws IOException {
        return Stories.atPrompt(Launch.of(Stories.buildAlone(source, folder)));
    }

    private DebugFixture lighthouse() throws IOException {
        return play(Files.readString(Path.of("../samples/lighthouse/lighthouse.t"))
                .replace("location = destination;\n    }", "location = destination; // @move\n    }"));
    }

    @Test
    void theSampleDescribesItself() throws IOException {
        try (var game = lighthouse()) {
            Atlas.Survey survey = Surveys.now(game);

            assertThat(survey.map().rooms())
                    .extracting(WorldMap.Room::name)
                    .containsExactly("Jetty", "Cottage", "Cellar", "Spiral Stairs", "Lamp Room");
            assertThat(exits(survey.map(), "cottage"))
                    .containsExactly("south jetty plain", "east stairs plain locked", "down cellar plain");
            assertThat(texts(entry(survey.index(), "Rooms", "Cellar").children()))
                    .containsExactly("brass key", "can of oil", "shelf", "Exits");
            assertThat(texts(entry(survey.index(), "Actions").children())).contains("take *", "north");
        }
    }

    @Test
    void itFollowsPlayAndTimeTravelAndTheMiddleOfATurn() throws IOException {
        try (var game = lighthouse()) {
            game.typeToPrompt("north");
            assertThat(Surveys.now(game).map())
                    .returns("cottage", WorldMap::player)
                    .returns("jetty", WorldMap::start);
            game.typeToPrompt("south");
            game.breakAt("@move");
            game.typeToStop("take lantern");
            assertThat(texts(entry(Surveys.now(game).index(), "Rooms", "Jetty").children()))
                    .contains("storm lantern");
            game.step(StepKind.OVER, 1);
            long before = game.fingerprint();
            assertThat(entry(Surveys.now(game).index(), "Rooms", "Jetty", "player", "storm lantern")
                            .room())
                    .isEqualTo("jetty");
            assertThat(game.fingerprint()).isEqualTo(before);
            assertThatThrownBy(() -> Surveys.route(game, "cellar")).hasMessageContaining("not waiting for a command");

            game.session
                    .timeline()
                    .goToEvent(game.session.timeline().turns().join().get(1).event());
            game.nextStop();
            assertThat(Surveys.now(game).map().player()).isEqualTo("cottage");
        }
    }

    @Test
    void aLockedDoorEndsARouteUntilItIsOpened() throws IOException {
        try (var game = lighthouse()) {
            assertThat(Surveys.route(game, "cellar")).containsExactly("north", "down");
            assertThatThrownBy(() -> Surveys.route(game, "lampRoom")).hasMessageContaining("such as a locked door");

            game.console("door.isLocked = nil");
            assertThat(Surveys.route(game, "lampRoom")).containsExactly("north", "east", "up");
        }
    }

    @Test
    void whatAHookDoesIsTakenBack() throws IOException {
        try (var game = play(ONE_ROOM + """
                tadpoleWorld: object
                    getPlayer() { return me; }
                    getRooms() { return [den]; }
                    getName(room) { return 'Den ' + ++den.visits; }
                    getThings() { return inputLine(); }
                    getCharacters() { throw new Exception(); }
                    getExits(room)
                    {
                        "Noise.";
                        File.openTextFile('notes.txt', FileAccessWrite).closeFile();
                        return [['North', nil, nil, true], 7, [], ['up', 'nowhere']];
                    }
                ;
                """)) {
            WorldMap map = Surveys.now(game).map();

            assertThat(map.rooms()).extracting(WorldMap.Room::name).containsExactly("Den 1");
            assertThat(exits(map, "den")).containsExactly("north null conditional", "up null plain");
            assertThat(game.watch("den.visits").value()).isEqualTo("0");
            assertThat(game.screen()).doesNotContain("Noise");
            assertThat(folder.resolve("notes.txt")).doesNotExist();
        }
    }

    @Test
    void whatAHookCannotTellIsSaid() throws IOException {
        try (var game = play(ONE_ROOM + "tadpoleWorld: object getRooms = [den] getExits(room) { for (;;) ; };")) {
            assertThat(Surveys.now(game).map().gaps())
                    .isEqualTo(List.of(
                            "Tadpole cannot tell where the player is, as tadpoleWorld.getPlayer is not defined.",
                            "Tadpole cannot tell the exits, as tadpoleWorld.getExits fails, or does not return."));
        }
    }

    @Test
    void aGameWithNoHookIsToldOfIt() throws IOException {
        try (var game = play(ONE_ROOM)) {
            assertThatThrownBy(() -> Surveys.now(game))
                    .hasCauseInstanceOf(DebugException.class)
                    .hasMessageContaining("neither adv3 nor adv3Lite")
                    .hasMessageContaining("tadpoleWorld");
        }
    }
}
