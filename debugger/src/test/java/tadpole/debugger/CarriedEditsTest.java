package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.debugger.edit.CarriedEdit;
import tadpole.debugger.edit.DamagedTextException;
import tadpole.debugger.edit.Edit;
import tadpole.debugger.edit.EditText;
import tadpole.debugger.edit.Target;
import tadpole.debugger.edit.Words;

/** A route takes the author's edits to another session. */
class CarriedEditsTest {
    private static final SourceFile MUSEUM = new SourceFile("museum.t");

    @TempDir
    Path folder;

    private DebugFixture start(List<Move> moves) {
        var game = new DebugFixture(
                DebugFixture.launch("museum.t3")
                        .inFolder(folder)
                        .withConditions(Conditions.of(Conditions.Player.TEXT, 1)),
                MUSEUM);
        game.session.setFilters(new Filters(false, Set.of()));
        game.session.play(Route.of(moves));
        game.outputAtPrompt();
        return game;
    }

    private static List<Move> movesOf(DebugFixture game) {
        SortedMap<Integer, Move> moves = new TreeMap<>();
        game.played.forEach(turn -> moves.put(turn.number(), turn.move()));
        return List.copyOf(moves.values());
    }

    private static List<Move> withEdits(List<Move> moves, Function<CarriedEdit, List<CarriedEdit>> change) {
        return moves.stream()
                .map(move -> new Move(
                        move.command(),
                        move.answers(),
                        false,
                        move.setUp(),
                        move.edits().stream()
                                .flatMap(edit -> change.apply(edit).stream())
                                .toList(),
                        null,
                        false))
                .toList();
    }

    private static List<CarriedEdit> throughText(CarriedEdit edit) {
        try {
            return List.of(EditText.read(new Words(EditText.write(edit), 1)));
        } catch (DamagedTextException e) {
            throw new AssertionError(e);
        }
    }

    private static void editOneOfEach(DebugFixture game) {
        game.runTo("alter", "@alter");
        game.assign(game.find("first"), "70");
        game.assign(game.find("argument 2"), "first + 10");
        game.assign(
                game.variables(0).stream()
                        .filter(view -> view.kind() == VariableView.Kind.NAMED_ARGUMENT)
                        .findFirst()
                        .orElseThrow(),
                "'z\\'inc é'");
        game.assign(game.find("plain"), "10");
        game.assign(game.find("captured"), "20");
        game.assign(game.find("me", "described"), "30");
        game.step(StepKind.OVER, 1);
        game.assign(game.find("keys", "[2]", "[1]"), "'steel'");
        game.assign(game.find("bag", "[1]"), "40");
        game.assign(game.find("bag", "[2]", "[1]"), "50");
        game.assign(game.children(game.find("prices")).get(0), "60");
        game.assign(game.watch("plinth.label"), "'urn'");
        game.console("show('aside'), plinth.exhibit = [rand(1), plain]");
        game.session.setNextStatement(game.where(), game.location("@alter")).join();
        game.nextStop();
        game.resumeToPrompt();
        game.console("plinth.label += 's'");
    }

    @Test
    void everyKindOfTargetIsRepeatedFromItsStoredForm() {
        try (var first = start(List.of(Move.OPENING))) {
            editOneOfEach(first);
            String line = "70 80 z'inc é 10 20 30\n";
            assertThat(first.screen())
                    .endsWith(line + "aside\n" + line + "[brass,[steel]] #[40,[50]] [60] urn [0,10]\n");
            first.typeToPrompt("fetch");
            List<Move> moves = movesOf(first);
            assertThat(moves.get(1).edits())
                    .<Class<?>>extracting(edit -> edit.edit().target().getClass())
                    .contains(Target.class.getPermittedSubclasses());
            assertThat(moves.get(2).setUp()).containsExactly("plinth.label += 's'");

            try (var second = start(withEdits(moves, CarriedEditsTest::throughText))) {
                assertThat(second.screen()).isEqualTo(first.screen());
                assertThat(second.fingerprint()).isEqualTo(first.fingerprint());
                assertThat(movesOf(second)).isEqualTo(moves);

                second.session.timeline().goToEvent(0);
                second.nextStop();
                second.resumeToPrompt();
                assertThat(second.fingerprint()).isEqualTo(first.fingerprint());
            }
        }
    }

    private List<Move> runWithOneEdit() {
        try (var game = start(List.of(Move.OPENING))) {
            game.runTo("alter", "@alter");
            game.assign(game.find("first"), "70");
            game.resumeToPrompt();
            return movesOf(game);
        }
    }

    /** Returns what was logged. */
    private List<LogEntry> assertPlaysUnedited(List<Move> moves) {
        try (var game = start(moves)) {
            assertThat(game.screen()).contains("7 8 tin 1 2 3");
            return game.log;
        }
    }

    private void assertDropsItsEdits(List<Move> moves) {
        assertThat(assertPlaysUnedited(moves)).singleElement().satisfies(entry -> assertThat(entry.message())
                .contains("were not repeated"));
    }

    @Test
    void anotherImageGetsNoEditWhoseTargetHasNoName() {
        assertDropsItsEdits(
                withEdits(runWithOneEdit(), real -> List.of(new CarriedEdit(real.edit(), "other", real.method(), ""))));
    }

    @Test
    void aTurnThatGoesDifferentlyDropsItsEditsAndSaysSo() {
        assertDropsItsEdits(withEdits(runWithOneEdit(), real -> {
            Edit edit = real.edit();
            return List.of(new CarriedEdit(
                    new Edit(edit.moment().shifted(-1, 0), edit.frame(), edit.target(), edit.expression()),
                    real.image(),
                    real.method(),
                    real.statement()));
        }));
    }

    @Test
    void editsOfWhatIsNotThereLeaveTheGameRunning() {
        List<Target> astray = List.of(
                new Target.Variable("absent"),
                new Target.Argument(99),
                new Target.NamedArgument("absent"),
                new Target.Property(999_999, 1),
                new Target.Element(1, 0),
                new Target.ListElement(new Target.Variable("keys"), 2),
                new Target.ListElement(new Target.Nothing(), 0),
                new Target.DescribedVariable(1, "first"),
                new Target.NextStatement(999_999));

        assertPlaysUnedited(withEdits(runWithOneEdit(), real -> astray.stream()
                .map(target -> new CarriedEdit(
                        new Edit(real.edit().moment(), real.edit().frame(), target, "1"), real.image(), "", ""))
                .toList()));
    }
}
