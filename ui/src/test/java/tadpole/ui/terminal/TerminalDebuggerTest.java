package tadpole.ui.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tadpole.debugger.client.GameLoader;
import tadpole.vm.make.project.Environment;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class TerminalDebuggerTest {
    private WellProject well;
    private GameLoader loader;

    @BeforeAll
    void createProject(@TempDir Path folder) throws IOException {
        well = WellProject.createIn(folder);
        loader = new GameLoader(Environment.isolated(folder.resolve("cache"), List.of()));
    }

    private TerminalDebugger open(String script, OutputStream out) {
        var in = new BufferedReader(new StringReader(well.withLines(script.replace("|", "\n") + "\n")));
        return new TerminalDebugger(
                well.file(), loader, launch -> launch, in, new PrintStream(out, true, UTF_8), false);
    }

    /** The script's lines are separated by bars. */
    private String debug(String script) {
        var out = new ByteArrayOutputStream();
        try (TerminalDebugger debugger = open(script, out)) {
            debugger.run();
        }
        return out.toString(UTF_8);
    }

    private void expect(String script, String... inOrder) {
        assertThat(debug(script))
                .containsSubsequence(Stream.of(inOrder).map(well::withLines).toList());
    }

    @Test
    void theFirstRunTakesInAnEditMadeSinceTheDebuggerStarted(@TempDir Path folder) throws IOException {
        WellProject edited = WellProject.createIn(folder);
        var in = new BufferedReader(new StringReader("b draw\nrun\n>draw\n"));
        var out = new ByteArrayOutputStream();
        try (var debugger = new TerminalDebugger(
                edited.file(), loader, launch -> launch, in, new PrintStream(out, true, UTF_8), false)) {
            Files.writeString(edited.source(), Files.readString(edited.source()).replace("Well?", "Yes?"));
            debugger.run();
        }
        assertThat(out.toString(UTF_8)).containsSubsequence("Yes?", "Breakpoint 1, draw()");
    }

    @Test
    void aScriptIsReplayedWithBreakpointsLiveAndItsTurnsAreListed(@TempDir Path folder) throws IOException {
        Path script = Files.writeString(folder.resolve("two draws.cmd"), "Twice.\n>draw\n>draw\n");
        expect(
                "info turns|replay " + script + "|b draw|rep " + script
                        + "|i t|c|c|rc|rc|info turns|replay none.cmd|rev",
                "No command has been typed.",
                "Breakpoint 1, draw()",
                "    2  draw",
                "*   3  draw",
                "Breakpoint 1, draw()",
                "*   3  draw",
                "    4  draw  (still to come)",
                "cannot read none.cmd",
                "Ambiguous command 'rev'");
    }

    @Test
    void aTurnsChangesAreListedWithTheirWrites() {
        expect(
                "changes|r|>draw|>draw|changes|ch 1|changes 0|changes 3|changes soon",
                "The game has not been started.",
                "bucket.level: 6 → 12  (well.t:@fill)",
                "bucket.level: 0 → 6  (well.t:@fill)",
                "changed.",
                "There is no turn 3.",
                "'soon' is not the number of a turn.");
    }

    @Test
    void outputIsTracedToItsString() {
        assertThat(debug("r|>draw|origin well|origin dry well|origin"))
                .containsPattern("well\\.t:\\d+  main")
                .containsSubsequence("The game has not shown 'dry well'.", "origin TEXT");
    }

    @Test
    void aScriptGivesOneExactTranscript() {
        assertThat(debug("b bucket.fill if amount == 2|r|>draw|p amount|set var amount = 10|fin|c")
                        .replaceAll(" +// @\\w+", ""))
                .isEqualTo(well.withLines("""
                        Debugging well.t3m. 'run' starts it, '>TEXT' types into it, and 'help' lists the commands.
                        (tadpole) b bucket.fill if amount == 2
                        Breakpoint 1 at bucket.fill if amount == 2
                        (tadpole) r
                        [log] at the well
                        Well?
                        [The game waits for input. Begin a line with '>' to type it, or say 'play'.]
                        (tadpole) >draw
                        Well?draw
                        Breakpoint 1, bucket.fill(2) at well.t:@fill
                        @fill\t        level += amount;
                        (tadpole) p amount
                        amount = 2
                        (tadpole) set var amount = 10
                        (tadpole) fin
                        draw() at well.t:@for
                        @for\t    for (local turn = 1; turn <= 3; ++turn)
                        Value returned: 11
                        (tadpole) c
                        Level 14.
                        Well?
                        (tadpole)\s
                        """));
    }

    @Test
    void stepsRepeatOnAnEmptyLineAndDisplaysFollow() {
        expect(
                "tb draw|r|>draw|display bucket.level|n||s|until well.t:@turn|u|u|i b",
                "Temporary breakpoint 1, draw()",
                "1: bucket.level = 0",
                "@for\t",
                "@turn\t",
                "bucket.fill(1)",
                "1: bucket.level = 1",
                "@report\t",
                "1: bucket.level = 6",
                "No breakpoints.");
    }

    @Test
    void framesAreSelectedAndInspected() {
        expect(
                "b @fill|r|>draw|bt|locals|up|info locals|p *depths|l|down|down|l draw|l bucket.fill|disassemble",
                "#0  bucket.fill(1)",
                "#1  draw()",
                "#2  main(",
                "amount = 1",
                "self = bucket",
                "#1  draw()",
                "turn = 1",
                "  [3] = 30",
                "@report\t",
                "#0 ",
                "no frame below",
                "@draw\t",
                "@filled\t",
                "=> ");
    }

    @Test
    void breakpointsAreDisabledIgnoredAndDeleted() {
        expect(
                "b @fill|dprintf @report, level <<bucket.level>>|disable 1|r|>draw|enable 1|ignore 1 2|>draw|d|c|d 1",
                "[log] level 6",
                "Level 6.",
                "Breakpoint 1, bucket.fill(3)",
                "Level 12.",
                "no breakpoint 1");
    }

    @Test
    void aWatchpointNamesTheWriterAndTimeRunsBackwards() {
        expect(
                "b @fill|r|>draw|d|watch amount|watch self.level|c|c|rc|d|reverse-finish|rn|rs|p bucket.level",
                "belongs to one call",
                "Watchpoint 2 on writes to bucket.level",
                "Watchpoint 2, bucket.fill(1)",
                "Watchpoint 2, bucket.fill(2)",
                "Watchpoint 2, bucket.fill(1)",
                "draw() at well.t:@turn",
                "@for\t",
                "@draw\t",
                "bucket.level = 0");
    }

    @Test
    void anErrorCanBeMendedAndRetried() {
        expect(
                "catch throw Splash|r|>spill|c|set index = 2|jump @error|c",
                "Catchpoint 1, spill() at well.t:@throw",
                "Run-time error",
                "@error\t",
                "Drop 2.");
    }

    @Test
    void playTypesEveryLineAndRunStartsAgain() {
        expect(
                "r|play|draw|quit|p 1|start|n|p bucket.level|q|p 'unreached'",
                "Level 6.",
                "[The game has ended.]",
                "The game is not running.",
                "@first\t",
                "bucket.level = 0");
        assertThat(debug("q|help")).doesNotContain("reverse-step");
    }

    @Test
    void mistakesAreExplained() {
        expect(
                "look|re|n|b nowhere|b lost.t:3|p|rc|r|p (|c|help watch",
                "Undefined command: 'look'",
                "Ambiguous command 're'",
                "not running",
                "no function named nowhere",
                "no source file named lost.t",
                "Usage: print EXPRESSION",
                "has not been run",
                "The game waits for input. Begin",
                "property is written");
    }

    @Test
    void anInterruptPausesAGameThatNeverStops() {
        var spinning = new CompletableFuture<Boolean>();
        var out = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                if (toString(UTF_8).contains("Spinning.")) {
                    spinning.complete(true);
                }
            }
        };
        try (TerminalDebugger debugger = open("r|>spin|bt 1", out)) {
            CompletableFuture<Void> interrupted = spinning.thenRun(debugger::interrupt);
            debugger.run();
            interrupted.join();
        }
        assertThat(out.toString(UTF_8)).containsSubsequence("Spinning.", "Paused", "#0  main(");
    }
}
