package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tadpole.debugger.Finding.Kind;
import tadpole.debugger.story.Library;

/** Each search has a budget in tries, and so comes out the same on any machine. */
class PlayTesterTest {
    private static final Duration AMPLE = Duration.ofMinutes(10);

    private static final PlayTester.Listener DEAF = new PlayTester.Listener() {};

    @TempDir
    static Path aloneFolder;

    private static String aloneSource;
    private static Path alone;
    private static PlayTester.Report aloneReport;

    @TempDir
    Path folder;

    @BeforeAll
    static void exploreTheStoryOnNoLibrary() throws IOException {
        aloneSource = source("alone");
        alone = Stories.buildAlone(aloneSource, aloneFolder);
        aloneReport = explore(alone, plan(List.of(), Set.of()));
    }

    private static String source(String name) throws IOException {
        return Files.readString(Path.of("src/test/resources/stories/faults-" + name + ".t"));
    }

    private static PlayTester.Plan plan(List<Path> tests, Set<String> dismissed) {
        return new PlayTester.Plan(AMPLE, 800, 1, tests, dismissed, true);
    }

    private static PlayTester.Report explore(Path image, PlayTester.Plan plan) {
        try (DebugSession session = Debugger.open(Launch.of(image), new DebugListener() {})) {
            return session.playTester().explore(plan, DEAF).report().join();
        }
    }

    /** As its kind and the marker on its line. One that is on no marked line keeps its message. */
    private static String marked(Finding finding, String source) {
        SourceLocation place = finding.source();
        boolean isInStory = place != null && place.file().fileName().equals("story.t");
        String line = place != null && isInStory ? source.lines().toList().get(place.line() - 1) : "";
        return finding.kind().id() + " "
                + (line.contains("// @") ? line.substring(line.indexOf("// @") + 3) : finding.message());
    }

    private static Finding at(String marker, PlayTester.Report report, String source) {
        return report.findings().stream()
                .filter(finding -> marked(finding, source).endsWith(" " + marker))
                .findFirst()
                .orElseThrow();
    }

    /** Without the hang, which takes most of a search's time. */
    private static String tame(String source) {
        return source.replace("teeth != 0", "teeth == 0");
    }

    @Test
    void findsEachFaultOnceAndNothingElse() {
        assertThat(aloneReport.findings())
                .extracting(finding -> marked(finding, aloneSource))
                .containsExactly(
                        "error @distant-error",
                        "hang @hang",
                        "no-reply @no-reply",
                        "broken-text @tag",
                        "broken-text @nil",
                        "broken-text @parameter",
                        "unknown-noun @unknown-noun",
                        "unreached-room @unreached-room",
                        "no-way-back @no-way-back",
                        "unprinted-text @unprinted-text");
        assertThat(aloneReport.progress().roomsReached()).isEqualTo(3);
        assertThat(aloneReport.progress().linesReached())
                .isBetween(40, aloneReport.progress().lines() - 1);
    }

    @Test
    void scriptsAreAsShortAsTheyCanBe() {
        assertThat(at("@distant-error", aloneReport, aloneSource).commands())
                .containsExactly("north", "open box", "take key", "south", "turn clock");
        assertThat(at("@hang", aloneReport, aloneSource).commands()).containsExactly("north", "turn box");
        assertThat(at("@unknown-noun", aloneReport, aloneSource).commands()).containsExactly("examine owl");
    }

    @Test
    void theGamesOwnFilesAreNotWritten() {
        assertThat(at("@tag", aloneReport, aloneSource).commands()).containsExactly("open clock");
        assertThat(aloneFolder.resolve("diary.txt")).doesNotExist();
    }

    @Test
    void aFindingKeepsItsIdentityWhenItsLineMovesAndCanBeDismissed() throws IOException {
        Path moved = Stories.buildAlone("\n\n\n" + tame(aloneSource), folder);
        Set<String> dismissed = aloneReport.findings().stream()
                .filter(finding -> finding.kind() != Kind.UNREACHED_ROOM)
                .map(Finding::identity)
                .collect(Collectors.toSet());

        PlayTester.Report report = explore(moved, plan(List.of(), dismissed));

        // The loop that no longer hangs now prints nothing.
        assertThat(report.findings()).extracting(Finding::kind).containsExactly(Kind.NO_REPLY, Kind.UNREACHED_ROOM);
        assertThat(report.dismissed()).isEqualTo(dismissed.size() - 1);
    }

    @Test
    void goesOnFromTheTurnsOfATestAndRepeatsItselfForASeed() throws IOException {
        String source = tame(aloneSource);
        Path image = Stories.buildAlone(source, folder);
        Path test = Files.writeString(
                folder.resolve("a.cmd"),
                "<eventscript>\n" + "<line>north\n<line>south\n".repeat(70) + "<line>open sesame\n");
        PlayTester.Plan plan = plan(List.of(test, folder.resolve("gone.cmd")), Set.of());

        PlayTester.Report report = explore(image, plan);
        PlayTester.Report again = explore(image, plan);

        assertThat(at("@after-test", report, source).commands()).containsExactly("open sesame", "take clock");
        assertThat(report.notes()).singleElement().asString().contains("gone.cmd");
        assertThat(again.findings()).isEqualTo(report.findings());
        assertThat(again.progress().tries()).isEqualTo(report.progress().tries());
    }

    @Test
    void stoppingKeepsWhatWasFoundAndLeavesTheAuthorsRunAlone() throws IOException {
        try (DebugFixture game = Stories.atPrompt(Launch.of(Stories.buildAlone(tame(aloneSource), folder)))) {
            long before = game.session.timeline().fingerprint(game.where()).join();
            var first = new CompletableFuture<Finding>();
            PlayTester.Search search = game.session
                    .playTester()
                    .explore(
                            new PlayTester.Plan(AMPLE, Long.MAX_VALUE, 1, List.of(), Set.of(), true),
                            new PlayTester.Listener() {
                                @Override
                                public void found(Finding finding) {
                                    first.complete(finding);
                                }
                            });
            first.join();
            search.stop();

            assertThat(search.report().join().findings())
                    .contains(first.join())
                    .noneMatch(finding -> finding.kind() == Kind.UNREACHED_ROOM);
            assertThat(game.session.timeline().fingerprint(game.where()).join()).isEqualTo(before);
        }
    }

    @Test
    void anErrorBeforeTheFirstPromptIsFound() throws IOException {
        Path image =
                Stories.buildAlone(aloneSource.replaceFirst("me.location.describe", "me.nowhere.describe"), folder);

        assertThat(explore(image, plan(List.of(), Set.of())).findings())
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.kind()).isEqualTo(Kind.ERROR);
                    assertThat(finding.commands()).isEmpty();
                });
    }

    @Test
    void aGameThatDoesNotDescribeItselfIsToldHowTo() throws IOException {
        Path image = Stories.buildAlone("#include <tads.h>\nmain(args) { inputLine(); }", folder);

        assertThatThrownBy(() -> explore(image, plan(List.of(), Set.of())))
                .cause()
                .isInstanceOf(DebugException.class)
                .hasMessageContainingAll("neither adv3 nor adv3Lite", "tadpoleWorld");
    }

    @ParameterizedTest
    @EnumSource(Library.class)
    void findsEveryPlantedFaultOnALibrary(Library library) throws IOException {
        String source = source(library.title().toLowerCase(Locale.ROOT));

        PlayTester.Report report = explore(
                Stories.build(library, source, folder),
                new PlayTester.Plan(AMPLE, 3_000, 1, List.of(), Set.of(), true));

        // The library may have faults of its own.
        assertThat(report.findings())
                .extracting(finding -> marked(finding, source))
                .containsOnlyOnce(
                        "error @error",
                        "error @distant-error",
                        "hang @hang",
                        "no-reply @no-reply",
                        "broken-text @tag",
                        "broken-text @nil",
                        "broken-text @parameter",
                        "unknown-noun @unknown-noun",
                        "default-description @default-description",
                        "unreached-room @unreached-room",
                        "no-way-back @no-way-back",
                        "unprinted-text @unprinted-text");
        assertThat(at("@distant-error", report, source).commands()).hasSize(7).contains("take lens");
    }

    @ParameterizedTest
    @EnumSource(Library.class)
    void triesEveryActionOnAThingAndSetsTheAuthorsRepliesApart(Library library) throws IOException {
        Path image = Stories.build(library, source(library.title().toLowerCase(Locale.ROOT)), folder);
        try (DebugFixture game = Stories.atPrompt(Launch.of(image))) {
            List<PlayTester.Reply> replies = tryEverythingOn("tall clock", game);

            assertThat(replies).hasSizeGreaterThan(80).noneMatch(reply -> reply.command()
                    .startsWith("purloin"));
            assertThat(replies.stream()
                            .filter(reply ->
                                    reply.source() != null && reply.failure().isEmpty()))
                    .isNotEmpty()
                    .allMatch(reply -> reply.text().contains("ticking patiently"));
            assertThat(replies)
                    .filteredOn(reply -> reply.command().equals("turn clock"))
                    .singleElement()
                    .matches(reply -> reply.failure().contains("index out of range"));
        }
    }

    @Test
    void triesEveryActionFromTheCurrentTurn() {
        try (DebugFixture game = Stories.atPrompt(Launch.of(alone))) {
            for (String command : List.of("north", "open box", "take key", "south")) {
                game.session.sendInput(command);
                game.outputAtPrompt();
            }

            List<PlayTester.Reply> replies = tryEverythingOn("clock", game);

            assertThat(replies)
                    .extracting(PlayTester.Reply::command)
                    .containsExactly("turn clock", "examine clock", "open clock", "take clock");
            assertThat(replies.get(0).failure()).contains("zero");
            assertThat(replies.get(2).text()).isEqualTo("You feel rather foolish afterwards.");
            assertThat(Objects.requireNonNull(replies.get(2).source()).line()).isEqualTo(game.line("@tag"));
        }
    }

    private static List<PlayTester.Reply> tryEverythingOn(String name, DebugFixture game) {
        Snapshot now = game.session.timeline().snapshot(game.where()).join();
        PlayTester tester = game.session.playTester();
        PlayTester.Subject subject = tester.subjects(now).join().stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow();
        return tester.tryEverything(now, subject).join();
    }
}
