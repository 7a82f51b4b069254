package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextBreakpointsTest {
    private static Path image;

    @AutoClose
    private final DebugFixture game = ParlourGame.atPrompt(image);

    @BeforeAll
    static void build(@TempDir Path project) throws IOException {
        image = ParlourGame.build(project);
    }

    private static void assertPlaced(DebugFixture game, String wanted, String placed) {
        assertThat(game.breakAt(wanted)).containsExactly(new BreakpointStatus(game.at(placed), ""));
    }

    private static void assertRefused(DebugFixture game, String wanted, String reason) {
        BreakpointStatus status = game.breakAt(wanted).get(0);
        assertThat(status.spec()).isEqualTo(game.at(wanted));
        assertThat(status.problem()).contains(reason);
    }

    private static BreakpointSpec named(String name) {
        return BreakpointSpec.on(new Trigger.Call(name));
    }

    @Test
    void anyLineOfADescriptionStopsBeforeItIsShown() {
        assertPlaced(game, "@room-desc-3", "@room-desc-3");
        assertThat(game.typeToStop("room")).isEqualTo("@room-desc");
        assertThat(game.stop.description()).isEqualTo("room.desc is about to be shown");
        assertThat(game.stop.hit()).containsExactly(game.at("@room-desc-3"));
        assertThat(game.stop.frames()).extracting(FrameView::name).startsWith("room.desc", "room.look", "main");
        assertThat(game.find("self").value()).startsWith("room");
        assertThat(game.watch("weight").value()).isEqualTo("900");
        assertThat(game.output()).isEmpty();
        assertThat(game.step(StepKind.OVER, 1)).containsExactly("@seen");
        assertThat(game.output()).startsWith("A low room");
    }

    @Test
    void aBreakpointStaysInItsObjectOrFunction() {
        assertPlaced(game, "@smell-2", "@smell");
        assertPlaced(game, "@strikes-2", "@strikes");
        assertPlaced(game, "@room-comment", "@smell");
        assertPlaced(game, "@wind-2", "@wind");
        assertPlaced(game, "@tock", "@tock");
        assertPlaced(game, "@greet-end", "@greet-end");
        assertPlaced(game, "@room", "@room-desc");
        assertPlaced(game, "@door", "@door-desc");
        assertPlaced(game, "@greet", "@hello");
        assertPlaced(game, "@greet-comment", "@hello");
        assertPlaced(game, "@sound-end", "@sound-end");
        assertRefused(game, "@room-weight", "plain value");
        assertRefused(game, "@door-end", "rest of its object");
        assertRefused(game, "@pebble", "rest of its object");
        assertRefused(game, "@unused", "not in any object or function");
    }

    @Test
    void withoutAnOutlineOnlyWhatIsCertainIsPlaced() throws IOException {
        try (DebugFixture earlier = ParlourGame.atPrompt(ParlourGame.withoutOutline(image))) {
            assertPlaced(earlier, "@greet", "@hello");
            assertPlaced(earlier, "@room-desc-3", "@room-desc");
            assertPlaced(earlier, "@strikes-2", "@strikes");
            assertRefused(earlier, "@refusal-2", "has no code");
            assertRefused(earlier, "@pebble", "has no code");
            assertPlaced(earlier, "@room-desc", "@room-desc");
            assertThat(earlier.typeToStop("room")).isEqualTo("@room-desc");
        }
    }

    @Test
    void withoutItsSourceALineOutsideAnyDefinitionGoesToTheNextCode(@TempDir Path folder) throws IOException {
        Path built = ParlourGame.build(folder);
        try (DebugFixture moved = ParlourGame.atPrompt(ParlourGame.withoutOutline(built))) {
            Files.delete(folder.resolve("parlour.t"));
            assertPlaced(moved, "@greet", "@hello");
        }
    }

    @Test
    void aClosureMadeAtADescriptionSurvivesASavedGame(@TempDir Path folder) throws IOException {
        Path built = Stories.buildAlone("""
                #include <tads.h>
                #include <dynfunc.h>
                room: object
                    weight = 900
                    kept = nil
                    desc = "A low room. " // @desc
                ;
                main(args) {
                    inputLine();
                    room.desc;
                    saveGame('kept.t3v');
                    room.kept = nil;
                    restoreGame('kept.t3v');
                    "It weighs <<(room.kept)()>>. ";
                    inputLine();
                }
                """, folder);
        try (DebugFixture story = Stories.atPrompt(Launch.of(built))) {
            story.runTo("look", "@desc");
            story.console("kept = {: weight}");
            assertThat(story.resumeToPrompt()).contains("It weighs 900.");
        }
    }

    @Test
    void modifiedNestedAndMacroMadePropertiesStopToo() {
        game.breakAt("@clock-desc", "@sound", "@door-desc");
        assertThat(game.typeToStop("clock")).isEqualTo("@clock-desc");
        game.session.resume();
        assertThat(game.nextStop()).isEqualTo("@sound");
        game.resumeToPrompt();
        assertThat(game.typeToStop("door")).isEqualTo("@door-desc");
    }

    @Test
    void aDescriptionByNameStopsOnlyForThatObject() {
        game.set(named("pebble.desc"), named("room.desc"));
        assertThat(game.typeToStop("plain")).isEqualTo("@item-desc");
        assertThat(game.stop.frames().get(0).name()).isEqualTo("pebble.desc");
        game.resumeToPrompt();
        assertThat(game.typeToStop("room")).isEqualTo("@room-desc");
    }

    @Test
    void aSingleQuotedStringStopsWhereverItIsRead() {
        game.breakAt("@refusal-2");
        assertThat(game.typeToStop("lift")).isEqualTo("@refusal");
        assertThat(game.stop.description()).isEqualTo("clock.refusal is about to be read");
        assertThat(game.stop.frames().get(1).name()).isEqualTo("tell");
        game.session.resume();
        game.nextStop();
        assertThat(game.stop.frames().get(1).name()).isEqualTo("main");
        assertThat(game.resumeToPrompt()).contains("too heavy. It is");
    }

    @Test
    void conditionsAndLogMessagesSeeTheObject() {
        BreakpointSpec logging =
                game.at("@item-desc").withCondition("weight == 1").withLogMessage("{name} weighs {self.weight}");
        game.set(logging);
        game.typeToPrompt("plain");
        assertThat(game.log).extracting(LogEntry::message).containsExactly("item weighs 1");
        assertThat(game.log.get(0).location()).isEqualTo(game.location("@item-desc"));
        assertThat(game.session.turnDetails().pastLog(List.of(logging), 10).join())
                .extracting(LogEntry::message, LogEntry::location)
                .containsExactly(tuple("item weighs 1", game.location("@item-desc")));
    }

    @Test
    void continuingBackwardsFindsAnEarlierDisplay() {
        game.typeToPrompt("often");
        game.set(game.at("@door-desc").withCondition("room.weight % 100 == 50"));
        for (String weight : new String[] {"250", "150"}) {
            game.session.timeline().reverseContinue();
            assertThat(game.nextStop()).isEqualTo("@door-desc");
            assertThat(game.watch("lexicalParent.weight").value()).isEqualTo(weight);
        }
        game.session.resume();
        game.nextStop();
        assertThat(game.watch("room.weight").value()).isEqualTo("250");
    }

    @Test
    void anEditAtADescriptionIsRepeatedByTravelAndByReplays() {
        game.runTo("room", "@room-desc");
        game.console("weight = 5");
        game.resumeToPrompt();
        game.runTo("greet", "@hello");
        game.breakAt("@seen");
        game.session.timeline().reverseContinue();
        game.nextStop();
        assertThat(game.watch("room.weight").value()).isEqualTo("5");
        assertThat(game.session
                        .turnDetails()
                        .pastLog(List.of(game.at("@seen").withLogMessage("{weight}")), 10)
                        .join())
                .extracting(LogEntry::message)
                .containsExactly("5");
    }
}
