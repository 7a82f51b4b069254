package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tadpole.vm.make.BuildListener;
import tadpole.vm.make.BuildMode;
import tadpole.vm.make.BuildResult;
import tadpole.vm.make.Builder;
import tadpole.vm.make.project.Environment;
import tadpole.vm.make.project.Project;

class TextOriginsTest {
    private static Path image;
    private DebugFixture game;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        Files.copy(Path.of("src/test/resources/fixtures/wording.t"), folder.resolve("wording.t"));
        var words = List.of("-d", "-lib", "system", "-source", "wording", "-o", "wording.t3");
        var project = Project.fromCommandLine(words, folder, Environment.isolated(folder.resolve("cache"), List.of()));
        BuildResult result = new Builder().build(project, BuildMode.AS_CONFIGURED, BuildListener.NONE);
        assertThat(result.succeeded()).as("%s", result.diagnostics()).isTrue();
        image = result.image();
    }

    private void play(Launch.Display display, String... commands) {
        game = new DebugFixture(
                Launch.of(image).withDisplay(display),
                new SourceFile(image.resolveSibling("wording.t").toString()));
        game.session.start(false);
        game.outputAtPrompt();
        List.of(commands).forEach(game::typeToPrompt);
    }

    @AfterEach
    void close() {
        game.close();
    }

    private Origin latest(String words) {
        return game.session.textOrigins().ofLatest(words).join().get(0);
    }

    private List<SourceLocation> places(String words) {
        return game.session.textOrigins().ofLatest(words).join().stream()
                .map(Origin::location)
                .toList();
    }

    private void assertFrom(String words, String... markers) {
        assertThat(places(words))
                .as(words)
                .containsExactlyElementsOf(
                        Stream.of(markers).map(game::location).toList());
    }

    @Test
    void stringsWithTheSameTextAreToldApart() {
        play(Launch.Display.STREAM, "twins");
        assertFrom("hall. A draughty", "@attic", "@hall");
        assertFrom("hall. Nothing", "@atticEcho", "@attic");
        assertFrom("happens. Tick", "@hallEcho", "@secondTick");
        assertFrom("Tock. Tick", "@tock", "@firstTick");
        assertFrom("Tick. Go", "@firstTick", "@atticEntry");
        assertFrom("go away", "@hallEntry");
        assertThat(latest("draughty").owner()).isEqualTo("attic.desc");
        game.session.timeline().goTo(Objects.requireNonNull(latest("draughty").moment()), "Chosen");
        assertThat(game.nextStop()).isEqualTo("@attic");
    }

    @ParameterizedTest
    @EnumSource
    void wordsAreFollowedThroughEveryWayOfMakingText(Launch.Display display) {
        play(display, "reshape", "parameter");
        for (String word : "alpha bravo charlie delta foxtrot hotel india juliett kilo lima mike".split(" ", -1)) {
            assertThat(places(word)).as(word).containsOnly(game.location("@" + word));
        }
        assertFrom("golf", "@foxtrot");
        assertFrom("növember", "@november");
        assertFrom("mutters", "@parameter");
        assertFrom("brass key", "@vocab", "@parameter");
        assertFrom("Hand me the brass key", "@parameter", "@vocab");
        assertThat(latest("brass").owner()).isEqualTo("hall.vocab");
    }

    @Test
    void everyWordLeadsToItsOwnLineAndColumn() {
        play(Launch.Display.STREAM, "twins", "tale", "parameter", "reshape", "store", "extend", "read");
        var census = new OriginCensus(game.session, game.shown);
        assertThat(census.wrong).isEmpty();
        assertThat(census.unknown).isEmpty();
        assertThat(census.words).isGreaterThan(50);
        assertFrom("several", "@several");
    }

    @Test
    void textThatWasStoredLeadsToTheTurnThatChoseIt() {
        play(Launch.Display.STREAM, "wait", "store", "read");
        assertFrom("Remember me", "@firstNote");
        List.of("wait", "extend", "wait", "wait", "wait", "wait", "wait", "read")
                .forEach(game::typeToPrompt);
        long state = game.fingerprint();
        assertFrom("Written long ago", "@written", "@ago");
        assertFrom("Remember me", "@secondNote");
        assertFrom("Dear diary", "@diary");
        assertThat(game.fingerprint()).isEqualTo(state);
        Origin stored = latest("Written");
        assertThat(stored.turn()).isEqualTo(2);
        game.session.timeline().goTo(Objects.requireNonNull(stored.moment()), "Chosen");
        assertThat(game.nextStop()).isEqualTo("@written");
    }

    @Test
    void whatOneQuestionLearntOfALongRunDoesNotMisleadTheNext() {
        play(Launch.Display.STREAM, "store");
        Collections.nCopies(20, "wait").forEach(game::typeToPrompt);
        game.typeToPrompt("read");
        int early = game.shown.lastKey();
        game.typeToPrompt("extend");
        Collections.nCopies(20, "wait").forEach(game::typeToPrompt);
        game.typeToPrompt("read");

        assertFrom("Remember me", "@secondNote");
        int event = game.shown.headMap(early).entrySet().stream()
                .filter(shown -> shown.getValue().plainText().contains("Remember"))
                .mapToInt(Map.Entry::getKey)
                .max()
                .orElseThrow();
        String text = Objects.requireNonNull(game.shown.get(event)).plainText();
        long letter = text.substring(0, text.indexOf("Remember"))
                .chars()
                .filter(Character::isLetterOrDigit)
                .count();
        assertThat(game.session.textOrigins().at(event, (int) letter).join().map(Origin::location))
                .contains(game.location("@firstNote"));
    }

    @Test
    void whatWasInNoStringHasNoOrigin() {
        play(Launch.Display.STREAM, "zebra");
        assertThat(places("zebra 42")).isEmpty();
        assertThatThrownBy(() -> latest("yak")).hasMessageEndingWith("The game has not shown 'yak'.");
    }

    @Test
    void afterABranchTheAnswerIsOfTheNewRun() {
        play(Launch.Display.STREAM, "store", "extend", "read");
        assertFrom("Remember me", "@secondNote");
        game.session
                .timeline()
                .goToEvent(game.session.timeline().turns().join().get(1).event());
        game.nextStop();
        game.session.sendInput("wait");
        game.next(Recording.class);
        game.outputAtPrompt();
        game.typeToPrompt("read");
        assertFrom("Remember me", "@firstNote");
    }
}
