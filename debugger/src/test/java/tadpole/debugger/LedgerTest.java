package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static tadpole.debugger.TurnLines.find;
import static tadpole.debugger.TurnLines.flattened;
import static tadpole.debugger.TurnLines.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.debugger.moment.Moment;
import tadpole.vm.make.BuildListener;
import tadpole.vm.make.BuildMode;
import tadpole.vm.make.BuildResult;
import tadpole.vm.make.Builder;
import tadpole.vm.make.project.Environment;
import tadpole.vm.make.project.Project;

/** What a turn changed and called, and what a breakpoint would have logged. */
class LedgerTest {
    private static Path image;

    private DebugFixture game;
    private TurnDetails details;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        Files.copy(Path.of("src/test/resources/fixtures/ledger.t"), folder.resolve("ledger.t"));
        var words = List.of("-d", "-pre", "-lib", "system", "-source", "ledger", "-o", "ledger.t3");
        var project = Project.fromCommandLine(words, folder, Environment.isolated(folder.resolve("cache"), List.of()));
        BuildResult result = new Builder().build(project, BuildMode.AS_CONFIGURED, BuildListener.NONE);
        assertThat(result.succeeded()).as("%s", result.diagnostics()).isTrue();
        image = result.image();
    }

    @BeforeEach
    void start() {
        game = new DebugFixture(
                Launch.of(image),
                new SourceFile(image.resolveSibling("ledger.t").toString()));
        details = game.session.turnDetails();
        game.session.start(false);
        game.outputAtPrompt();
    }

    @AfterEach
    void close() {
        game.close();
    }

    private String visit(Moment moment) {
        game.session.timeline().goTo(moment, "Here");
        return game.nextStop();
    }

    @Test
    void changesComeObjectByObjectAndAreNamedByWhatHoldsThem() {
        game.typeToPrompt("post");

        assertThat(texts(details.changes(1).join()))
                .map(text -> text.replaceAll("#\\d+|: \\[.*", ""))
                .containsExactly(
                        "ledger.marks[1]: 1 → 7",
                        "ledger.marks[3]: (none) → 9",
                        "ledger.accounts['rent'][1]: 5 → 6",
                        "ledger.accounts['coal']: (none) → 3",
                        "ledger.accounts['oil']: (none) → 4",
                        "ledger.names: gained 'Eve'; lost 'Cornelius'",
                        "ledger.total: 1 → 3",
                        "Page.words: 0 → 12");
    }

    @Test
    void eachChangeLeadsToTheWriteThatMadeIt() {
        game.typeToPrompt("post");
        game.typeToPrompt("undo");
        List<TurnLine> changes = details.changes(1).join();
        TurnLine undone = find(details.changes(2).join(), "ledger.total: 3 → 1");

        assertThat(visit(find(changes, "ledger.marks[1]").moment())).isEqualTo("@first");
        assertThat(visit(find(changes, "ledger.marks[3]").moment())).isEqualTo("@appended");
        assertThat(visit(find(changes, "ledger.accounts['coal']").moment())).isEqualTo("@coal");
        assertThat(visit(find(changes, "ledger.total").moment())).isEqualTo("@enter");
        assertThat(find(changes, "ledger.total").source()).isEqualTo(game.location("@enter"));
        assertThat(visit(undone.moment())).isEqualTo("@undo");
    }

    @Test
    void theAuthorsCallsAreLiftedOutOfTheLibrarys() {
        game.typeToPrompt("mixed");
        List<TurnLine> calls = details.calls(1).join();

        assertThat(texts(calls))
                .map(text -> text.replaceAll("#\\d+", ""))
                .containsExactly(
                        "enter(1) → 2",
                        "1 library call, from forEachInstance",
                        "anonymous function in main(Page) → 2",
                        "1 library call, from Exception.construct");
        assertThat(calls.get(1).isFolded()).isTrue();
        assertThat(texts(calls.get(2).children())).containsExactly("enter(0) → 2");
    }

    @Test
    void aTreeThatIsTooDeepOrTooLongSaysWhereItIsCut() {
        game.typeToPrompt("descend");
        game.typeToPrompt("toil");
        List<TurnLine> deep = details.calls(1).join();
        List<TurnLine> wide = details.calls(2).join();

        assertThat(texts(deep))
                .containsExactly("Calls more than 100 deep are left out.", "descend(300) → 300", "enter(0) → 1");
        assertThat(find(deep, "descend(201) → 201").children()).singleElement().satisfies(cut -> assertThat(cut.text())
                .isEqualTo("Deeper calls are left out."));
        assertThat(wide.get(0).text()).isEqualTo("The list is cut off after 20,000 calls of your code.");
        assertThat(flattened(wide).count()).isEqualTo(20_001);
    }

    @Test
    void aBreakpointSaysAfterwardsWhatItSaidAtTheTime() {
        BreakpointSpec spec =
                game.at("@enter").withCondition("amount != 2").withLogMessage("<<amount>> on {ledger.total}");
        game.set(spec);
        List.of("count", "note", "count").forEach(game::typeToPrompt);
        List<LogEntry> past = details.pastLog(List.of(spec), 100).join();

        assertThat(past)
                .map(entry -> entry.turn() + ": " + entry.message())
                .containsExactly("0: 1 on 0", "1: 1 on 1", "1: 3 on 4", "3: 1 on 7", "3: 3 on 10");
        assertThat(game.log).map(LogEntry::turn).containsExactly(1, 1, 2, 3, 3);
        assertThat(game.log)
                .filteredOn(entry -> entry.trigger() != null)
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("time")
                .isEqualTo(past.subList(1, 5));
        assertThat(visit(past.get(2).moment())).isEqualTo("@enter");
        assertThat(game.watch("ledger.total").value()).isEqualTo("4");
        assertThat(details.pastLog(List.of(spec), 3).join())
                .map(LogEntry::message)
                .containsExactly("(3 earlier messages left out)", "1 on 7", "3 on 10");
    }

    @Test
    void thePastLogHasTheLineThatTheGameIsStoppedOnAndWritesAndFaults() {
        game.runTo("count", "@enter");
        BreakpointSpec line = game.at("@enter").withLogMessage("at {amount}");
        BreakpointSpec write =
                BreakpointSpec.on(new Trigger.Write("ledger", "total")).withLogMessage("now {ledger.total}");

        assertThat(details.pastLog(List.of(line, write), 100).join())
                .map(LogEntry::message)
                .containsExactly("at 1", "now 1", "at 1");
        assertThat(details.pastLog(List.of(line.withCondition("amount.")), 100).join())
                .singleElement()
                .satisfies(entry -> assertThat(entry.message()).startsWith("The condition amount. failed"));
    }
}
