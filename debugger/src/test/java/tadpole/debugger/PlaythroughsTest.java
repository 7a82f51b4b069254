package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.debugger.playthrough.Blessing;
import tadpole.debugger.playthrough.Change;
import tadpole.debugger.playthrough.ProjectScripts;
import tadpole.debugger.playthrough.StaleResultException;
import tadpole.debugger.playthrough.Status;
import tadpole.debugger.playthrough.Tree;
import tadpole.debugger.playthrough.TurnNode;
import tadpole.debugger.playthrough.WordDiff;
import tadpole.debugger.script.ScriptReader;
import tadpole.debugger.transcript.TestResult;
import tadpole.debugger.transcript.TranscriptTest;

/** What is played becomes a tree, and the tree plays back. */
class PlaythroughsTest {
    private Inn inn;

    @BeforeEach
    void build(@TempDir Path folder) throws IOException {
        inn = new Inn(folder);
    }

    private TurnNode playEveryKindOfInput() {
        try (var run = inn.start(Inn.TYPED)) {
            run.type("roll", "pause", "x", "ask", "2", "file", "notes.txt", "date", "say <b> & so", "pause", " ");
            run.game.session.sendInput("doze");
            run.game.next(InputKind.class);
            run.game.next(InputKind.class);
            run.game.console("purse.coins = 5");
            run.game.console("purse.coins + 1");
            return run.type("coins", "recite", "roll").here();
        }
    }

    @Test
    void eachCommandIsANodeWithAllThatWentIntoIt() {
        List<TurnNode> path = playEveryKindOfInput().path();

        assertThat(inn.tree.nodes()).isEqualTo(path);
        assertThat(Inn.commands(path))
                .containsExactly(
                        "",
                        "roll",
                        "pause",
                        "ask",
                        "file",
                        "date",
                        "say <b> & so",
                        "pause",
                        "doze",
                        "coins",
                        "recite",
                        "unlock",
                        "in",
                        "roll",
                        "roll");
        assertThat(path.get(2).text()).isEqualToIgnoringWhitespace("pause Press a key. You pressed x. >");
        assertThat(path.get(3).move().answers()).containsExactly(new Move.Answer(InputKind.BUTTON, "2"));
        assertThat(path.get(4).move().answers()).containsExactly(new Move.Answer(InputKind.FILE, "notes.txt"));
        assertThat(path.get(5).move().date()).isNotNull();
        assertThat(path.get(8).move().answers()).containsExactly(new Move.Answer(InputKind.TIMEOUT, ""));
        assertThat(path.get(9).move().setUp()).containsExactly("purse.coins = 5");
        assertThat(path.subList(10, 15))
                .extracting(node -> node.move().scripted())
                .containsExactly(false, true, true, true, false);
        assertThat(path.get(12).latest().aftermath().room()).isEqualTo("hall");
    }

    @Test
    void whatWasSeenIsWhatAReplayAndATestGiveInAnotherBuild() throws IOException {
        TurnNode end = playEveryKindOfInput();
        List<Reply> seen = end.path().stream().map(TurnNode::latest).toList();
        TranscriptTest test = inn.blessPath(end, "all");
        inn.rebuild("class Place", "unused: object size = 3;\nclass Place");

        assertThat(inn.replayAll()).isEqualTo(seen.size());
        assertThat(end.path()).extracting(TurnNode::latest).isEqualTo(seen);
        assertThat(inn.run(test).outcome()).isEqualTo(TestResult.Outcome.PASSED);
        try (var run = inn.playTo(end)) {
            assertThat(run.here()).isSameAs(end);
        }
        assertThat(inn.tree.nodes()).hasSize(seen.size()).allMatch(node -> node.status() == Status.SAME);

        Tree clone = new Tree(() -> 0);
        ProjectScripts.read(inn.folder).putIn(clone);
        assertThat(clone.nodes()).extracting(TurnNode::move).isEqualTo(end.moves());
    }

    @Test
    void typingInThePastAddsABranchAndTypingTheSameAddsNothing() {
        try (var run = inn.start(Inn.TYPED)) {
            TurnNode first = run.type("look", "unlock", "in").here();
            run.game
                    .session
                    .timeline()
                    .goToEvent(run.game.session.timeline().turns().join().get(1).event());
            run.game.nextStop();
            run.game.session.sendInput("in");
            run.game.next(Recording.class);
            run.game.next(InputKind.class);

            assertThat(Inn.commands(run.here().path())).containsExactly("", "look", "in");
            assertThat(run.here().text()).contains("locked");
            assertThat(inn.play("look", "unlock", "in")).isSameAs(first);
            assertThat(inn.tree.nodes()).hasSize(5);
        }
    }

    @Test
    void theGamesOwnScriptCanBeLeftAtAnyOfItsTurns() {
        TurnNode unlocked = inn.play("recite").path().get(2);
        TurnNode branch;
        try (var run = inn.playTo(unlocked)) {
            assertThat(run.here()).isSameAs(unlocked);
            branch = run.type("look", "coins").here();
        }
        try (var run = inn.start(Inn.TYPED)) {
            run.type("recite");
            run.game
                    .session
                    .timeline()
                    .goToEvent(run.game.session.timeline().turns().join().get(2).event());
            run.game.nextStop();
            run.game.session.sendInput("look");
            run.game.next(Recording.class);
            run.game.next(InputKind.class);
            assertThat(run.type("coins").here()).isSameAs(branch);
        }

        assertThat(Inn.commands(branch.path())).containsExactly("", "recite", "unlock", "look", "coins");
        inn.replayAll();
        assertThat(inn.tree.nodes()).allMatch(node -> node.status() == Status.NEW);
    }

    @Test
    void aRouteStopsWhereItIsAskedTo() {
        TurnNode end = inn.play("tip", "look", "tip");
        try (var run = inn.new Run(Inn.TYPED)) {
            run.game.breakAt("@tip");
            run.setOff(end, Route.Stops.AT_BREAKPOINTS);
            assertThat(run.game.nextStop()).isEqualTo("@tip");
            assertThat(run.here().turn()).isEqualTo(1);

            run.setOff(end, Route.Stops.BEFORE_LAST_MOVE);
            run.game.next(Ending.class);
            run.game.nextStop();
            assertThat(run.here()).isSameAs(end.parent());
            run.game.session.resume();
            assertThat(run.game.nextStop()).isEqualTo("@tip");
            assertThat(run.here()).isSameAs(end);

            run.setOff(end, Route.Stops.NOWHERE);
            run.game.next(Ending.class);
            run.game.next(InputKind.class);
            run.game.session.play(Route.of(List.of(Move.of("look"), Move.of("tip"))));
            assertThat(run.game.nextStop()).isEqualTo("@tip");
            assertThat(run.here().turn()).isEqualTo(5);
        }
    }

    @Test
    void anEditInATurnIsRepeatedInARewordedBuildButCannotBeBlessed() throws IOException {
        TurnNode plain = inn.play("look", "tip");
        TurnNode edited;
        try (var run = inn.start(Inn.TYPED)) {
            run.type("look").game.runTo("tip", "@tip");
            run.game.assign(run.game.find("amount"), "40");
            run.game.resumeToPrompt();
            edited = run.type("coins").here();
        }
        inn.rebuild("class Place", "unused() { return 3; }\nclass Place", "muddy", "dry");

        assertThat(plain.parent().children()).containsExactly(plain, edited.parent());
        try (var run = inn.playTo(edited)) {
            assertThat(run.here()).isSameAs(edited);
            assertThat(run.game.screen()).contains("You get 40.", "You have 40.");
        }
        assertThat(inn.replayAll()).isEqualTo(3);
        assertThatThrownBy(() -> inn.blessPath(edited, "edited")).hasMessageContaining("during turn 2");
    }

    @Test
    void aWaitThatRanOutMovesTheGamesClockOnAtOnce() {
        TurnNode nap = inn.tree.path(
                Inn.TYPED, List.of(Move.OPENING, Move.of("nap").withAnswer(new Move.Answer(InputKind.TIMEOUT, ""))));
        inn.replayAll();

        assertThat(nap.text()).contains("for 1 hour");
        try (var run = inn.playTo(nap)) {
            assertThat(run.game.screen()).contains("for 1 hour");
        }
    }

    @Test
    void aBlessedPathReadsTheProjectsFilesAndWritesNone() throws IOException {
        Files.writeString(inn.folder.resolve("mine.cmd"), ">unlock\n");
        Path saved = inn.folder.resolve("mine.t3v");
        TranscriptTest test = inn.blessPath(inn.play("replay", "in", "save", saved.toString()), "files");
        Files.writeString(saved, "precious");

        assertThat(test.script()).content().contains("<file>mine.t3v");
        assertThat(inn.run(test).outcome()).isEqualTo(TestResult.Outcome.PASSED);
        inn.replayAll();
        assertThat(inn.tree.nodes()).hasSize(5).allMatch(node -> node.status() == Status.SAME);
        assertThat(saved).hasContent("precious");
    }

    @Test
    void aHangCannotBeBlessedAndAnEarlyEndLeavesATestThatPasses() throws IOException {
        TurnNode coins = inn.play("coins", "look").parent();
        TranscriptTest test = inn.blessPath(coins.children().get(0), "short");
        inn.tree.replied(
                coins, new Reply("coins\n", Reply.Sequel.FAILED, "It hangs", Reply.Aftermath.UNKNOWN), inn.build);
        assertThatThrownBy(() -> Blessing.ofChange(inn.tree, coins, inn.readScripts(), inn.build))
                .hasMessageContaining("does not get through turn 1");

        inn.rebuild("line == 'quit'", "line == 'coins'");
        inn.replayAll();
        inn.carryOut(Blessing.of(List.of(coins), inn.readScripts(), inn.build));
        assertThat(inn.run(test).outcome()).isEqualTo(TestResult.Outcome.PASSED);
    }

    @Test
    void onlyALineOfACommandScriptIsTakenForADialogsAnswer() {
        TurnNode scripted = inn.tree.path(
                Inn.TYPED, ScriptReader.parse(">tip\n>ask\n>y\n>coins\n").moves());
        TurnNode typed = inn.add(Inn.TYPED, "ask", "coins");
        inn.replayAll();
        assertThat(scripted.parent().text()).contains("1.").doesNotContain("What is");
        assertThat(typed.text()).contains("You have 0");

        try (var run = inn.playTo(typed)) {
            assertThat(run.game.screen()).doesNotContain("coins");
            run.game.typeToPrompt("1");
            assertThat(run.game.screen()).contains("You have 0");
        }
    }

    @Test
    void aDialogThatIsAskedAsTextGetsTheAnswerOfAnEventScript() {
        try (var run = inn.new Run(Conditions.of(Conditions.Player.TEXT, 1))) {
            run.game.session.play(Route.of(
                    ScriptReader.parse("<eventscript>\n<line>ask\n<dialog>2\n<line>file\n<file>a\n<line>coins\n")
                            .moves()));

            assertThat(run.game.outputAtPrompt())
                    .containsSubsequence("Stay?", "2.", "Name?", "0.", "You have 0")
                    .doesNotContain("What is");
        }
    }

    @Test
    void aCommandThatNeverFinishesIsKept() {
        try (var run = inn.start(Inn.TYPED)) {
            run.game.runTo("tip", "@tip");
            assertThat(run.here().move().command()).isEqualTo("tip");
            assertThat(run.here().status()).isEqualTo(Status.UNPLAYED);
        }
    }

    @Test
    void aBrokenPuzzleComesBeforeARewordingWhichIsBlessedEverywhereAtOnce() throws IOException {
        TurnNode solved = inn.play("look", "unlock", "in", "look", "out");
        TurnNode idle = inn.play("coins", "look");
        TranscriptTest test = inn.blessPath(idle, "idle");
        inn.rebuild(
                "muddy and still",
                "dusty and still",
                "door.isLocked = nil; \"The key turns. \"",
                "\"The key sticks. \"");
        assertThatThrownBy(() -> inn.blessPath(idle, "idle")).isInstanceOf(StaleResultException.class);
        inn.replayAll();

        List<Change> changes = Change.in(inn.tree);
        assertThat(changes)
                .extracting(Change::kind, Change::reason, change -> Inn.commands(change.turns()))
                .containsExactly(
                        tuple(
                                Change.Kind.ASTRAY,
                                "The command no longer does what it did",
                                List.of("unlock", "in", "look")),
                        tuple(Change.Kind.REWORDED, "", List.of("", "look", "look", "out")));
        assertThat(inn.run(test).differences()).hasSize(2);

        inn.carryOut(Blessing.ofChange(inn.tree, solved, inn.readScripts(), inn.build));
        assertThat(Change.in(inn.tree)).extracting(Change::kind).containsExactly(Change.Kind.ASTRAY);
        assertThat(inn.run(test).outcome()).isEqualTo(TestResult.Outcome.PASSED);
    }

    @Test
    void aChangeIsBlessedInATurnWhoseOtherChangesAreNot() throws IOException {
        TurnNode out = inn.play("unlock", "in", "out");
        TranscriptTest test = inn.blessPath(out, "out");
        inn.rebuild("muddy and still", "muddy and loud", "You step out", "We step out");
        inn.replayAll();

        inn.carryOut(Blessing.ofChange(inn.tree, out.path().get(0), inn.readScripts(), inn.build));
        assertThat(out.difference().edits()).containsExactly(new WordDiff.Piece(false, "You", "We"));
        inn.rebuild("We step out", "You step out");
        assertThat(inn.run(test).outcome()).isEqualTo(TestResult.Outcome.PASSED);
    }

    @Test
    void errorsHangsAndEarlyEndsAreToldApart() throws IOException {
        TurnNode crashed = inn.add(Inn.TYPED, "crash", "look");
        TurnNode hung = inn.add(Inn.TYPED, "spin", "look");
        TurnNode ended = inn.play("coins", "look");
        inn.rebuild("line == 'quit'", "line == 'coins'");
        inn.replayAll();

        assertThat(Change.in(inn.tree))
                .extracting(
                        Change::kind, Change::reason, change -> change.turns().get(0))
                .containsExactly(
                        tuple(
                                Change.Kind.ERROR,
                                "Run-time error: nil object reference: cannot evaluate the property 'length' of nil",
                                crashed.parent()),
                        tuple(
                                Change.Kind.ERROR,
                                "The game cannot go on: it ran too long without asking for input",
                                hung.parent()),
                        tuple(Change.Kind.ASTRAY, "The game now ends here", ended.parent()));
        assertThat(ended.latest()).isEqualTo(Reply.UNREACHED);
    }

    @Test
    void branchesGoOnFromTheAnswerToADialogWhereNoSnapshotCan() {
        Conditions text = Conditions.of(Conditions.Player.TEXT, 1);
        TurnNode yes = inn.add(text, "tip", "ask", "y", "coins");
        TurnNode no = inn.add(text, "tip", "ask", "n", "coins");

        assertThat(inn.replayAll()).isEqualTo(7);
        assertThat(yes.parent().text()).contains("1.");
        assertThat(no.parent().text()).contains("2.");
        assertThat(no.text()).contains("You have 1.");
    }

    @Test
    void oneMoreRandomNumberOrCommandChangesNoOtherTurn() throws IOException {
        TurnNode end = inn.play("roll", "toss", "shuffle", "roll", "roll");
        TurnNode inserted = inn.play("look", "roll", "toss", "toss", "shuffle", "roll", "roll");
        assertThat(end.path().stream().map(TurnNode::text)).doesNotHaveDuplicates();
        assertThat(inserted.text()).isEqualTo(end.text());
        inn.rebuild("/* more */", "rand(3);");
        inn.replayAll();

        assertThat(end.path())
                .filteredOn(node -> node.status().differs())
                .containsExactly(end.path().get(2));
    }

    @Test
    void anotherSeedGivesOtherNumbersUnlessTheGameSeedsThemItself() {
        TurnNode one = inn.add(Inn.TYPED, "roll", "rig", "roll");
        TurnNode other = inn.add(Conditions.of(Conditions.Player.HTML, 8), "roll", "rig", "roll");
        inn.replayAll();

        assertThat(one.path().get(1).text()).isNotEqualTo(other.path().get(1).text());
        assertThat(one.text()).isEqualTo(other.text());
    }

    @Test
    void aScriptThatIsBlessedOnTheCommandLineGetsSteadyNumbersToo() throws IOException {
        TranscriptTest random = inn.writeTest("random", ">toss\n>roll\n>roll\n");
        TranscriptTest plain = inn.writeTest("plain", ">look\n");
        random.bless(inn.run(random).transcript());
        plain.bless(inn.run(plain).transcript());
        inn.rebuild("/* more */", "rand(3);");

        assertThat(random.blessedFile()).content().startsWith("#tadpole 1 player script seed 0\nWelcome.");
        assertThat(plain.blessedFile()).content().startsWith("Welcome.");
        assertThat(inn.run(random).differences())
                .extracting(TestResult.Difference::turn)
                .containsExactly(1);
    }

    /** Both transcripts are what the first release blessed. */
    @Test
    void releasedTestsPassAndAreInTheTreeWithTheirSequence() throws IOException {
        TranscriptTest commands =
                inn.writeTest("commands", "A comment.\n>roll\n>ask\n>n\n>recite\n>say <i>so</i>\n>pause\n>roll\n");
        TranscriptTest events = inn.writeTest(
                "events",
                "<eventscript>\n<line>roll\n<line>ask\n<dialog>2\n<line>pause\n<key>q\n<line>file\n<file>a.txt\n");
        Files.writeString(commands.blessedFile(), """
                Welcome. The yard is muddy and still.
                >roll
                You roll 444688.
                >ask
                You chose
                Stay? (Y)es/(N)o >n
                2.
                >recite
                Reciting.
                >unlock
                The key turns.
                >in
                You go in. The hall smells of smoke.
                >roll
                You roll 708173.
                >say so
                What is say <i>so</i>?
                >pause
                Press a key. You pressed .
                >roll
                You roll 829964.
                >
                """);
        Files.writeString(events.blessedFile(), """
                Welcome. The yard is muddy and still.
                >roll
                You roll 444688.
                >ask
                You chose 2.
                >pause
                Press a key. You pressed q.
                >file
                Status 0.
                >
                """);
        Files.createDirectories(inn.folder.resolve("branches"));
        Path branch = Files.writeString(inn.folder.resolve("branches/branch-1.cmd"), ">look\n>in\n");

        assertThat(inn.run(commands).outcome()).isEqualTo(TestResult.Outcome.PASSED);
        assertThat(inn.run(events).outcome()).isEqualTo(TestResult.Outcome.PASSED);
        inn.readScripts();
        inn.replayAll();
        assertThat(inn.tree.nodes())
                .filteredOn(node -> !node.tests().isEmpty())
                .hasSize(11)
                .allMatch(node -> node.status() == Status.SAME);
        assertThat(inn.tree.nodes())
                .filteredOn(node -> node.files().contains(branch))
                .singleElement()
                .satisfies(node -> assertThat(node.text()).contains("locked"));

        TurnNode end = inn.tree.nodes().stream()
                .filter(node -> node.files().contains(commands.script()))
                .findFirst()
                .orElseThrow();
        try (var run = inn.playTo(end)) {
            assertThat(run.here()).isSameAs(end);
            assertThat(run.game.screen()).contains(end.text().strip());
        }

        inn.rebuild("Reciting", "Rehearsing");
        inn.replayAll();
        inn.carryOut(Blessing.of(Change.in(inn.tree).get(0).turns(), inn.readScripts(), inn.build));
        assertThat(inn.run(commands).outcome()).isEqualTo(TestResult.Outcome.PASSED);
        assertThat(commands.blessedFile()).content().startsWith("Welcome.").contains("Rehearsing");
    }
}
