package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.debugger.edit.DamagedEditsException;
import tadpole.debugger.edit.Edit;
import tadpole.debugger.edit.Edits;
import tadpole.debugger.edit.EditsText;
import tadpole.debugger.edit.Target;

/** A recording takes the author's edits to another session. */
class CarriedEditsTest {
    private static final SourceFile MUSEUM = new SourceFile("museum.t");

    @TempDir
    Path folder;

    private DebugFixture start(Recording recording) {
        Launch launch = DebugFixture.launch("museum.t3").inFolder(folder);
        var game = new DebugFixture(recording.steps().isEmpty() ? launch : launch.withRecording(recording), MUSEUM);
        game.session.setFilters(new Filters(false, Set.of()));
        game.session.start(false);
        return game;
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
    void everyKindOfTargetIsRepeatedFromItsStoredForm() throws DamagedEditsException {
        try (var first = start(Recording.EMPTY)) {
            first.outputAtPrompt();
            editOneOfEach(first);
            String line = "70 80 z'inc é 10 20 30\n";
            assertThat(first.screen())
                    .endsWith(line + "aside\n" + line + "[brass,[steel]] #[40,[50]] [60] urn [0,10]\n");
            Recording recording = first.session.timeline().recording().join();
            assertThat(recording.edits().all())
                    .<Class<?>>extracting(edit -> edit.target().getClass())
                    .contains(Target.class.getPermittedSubclasses());

            try (var second = start(recording.withEdits(EditsText.read(EditsText.write(recording.edits()))))) {
                assertThat(second.next(Recording.Comparison.class)).isEqualTo(Recording.Comparison.SAME);
                second.outputAtPrompt();
                assertThat(second.screen()).isEqualTo(first.screen());
                assertThat(second.fingerprint()).isEqualTo(first.fingerprint());
                assertThat(second.session.timeline().recording().join()).isEqualTo(recording);

                second.session.timeline().goToEvent(0);
                second.nextStop();
                second.resumeToPrompt();
                assertThat(second.fingerprint()).isEqualTo(first.fingerprint());
            }
        }
    }

    private Recording runWithOneEdit() {
        try (var game = start(Recording.EMPTY)) {
            game.outputAtPrompt();
            game.typeToPrompt("fetch");
            game.runTo("alter", "@alter");
            game.assign(game.find("first"), "70");
            game.resumeToPrompt();
            return game.session.timeline().recording().join();
        }
    }

    /** Returns what was logged. */
    private List<LogEntry> assertPlaysUnedited(Recording recording) {
        try (var game = start(recording)) {
            assertThat(game.next(Recording.Comparison.class).after()).startsWith("7 8 tin 1 2 3");
            return game.log;
        }
    }

    @Test
    void anotherImageGetsNoEdits() {
        Recording recording = runWithOneEdit();
        try (var cellar = DebugFixture.atPrompt("cellar.t3")) {
            cellar.console("1");
            String other = cellar.session.timeline().recording().join().edits().image();
            assertThat(assertPlaysUnedited(recording.withEdits(
                            new Edits(other, recording.edits().all()))))
                    .isEmpty();
        }
    }

    @Test
    void aRunThatGoesDifferentlyDropsItsEditsAndSaysSo() throws IOException {
        Recording recording = runWithOneEdit();
        Files.writeString(folder.resolve("guests.txt"), "Ann");
        assertThat(assertPlaysUnedited(recording)).singleElement().satisfies(entry -> assertThat(entry.message())
                .contains("edits were not repeated"));
    }

    @Test
    void editsOfWhatIsNotThereLeaveTheGameRunning() {
        Recording recording = runWithOneEdit();
        Edit real = recording.edits().all().get(0);
        List<Edit> astray = List.<Target>of(
                        new Target.Variable("absent"),
                        new Target.Argument(99),
                        new Target.NamedArgument("absent"),
                        new Target.Property(999_999, 1),
                        new Target.Element(1, 0),
                        new Target.ListElement(new Target.Variable("keys"), 2),
                        new Target.ListElement(new Target.Nothing(), 0),
                        new Target.DescribedVariable(1, "first"),
                        new Target.NextStatement(999_999))
                .stream()
                .map(target -> new Edit(real.moment(), real.frame(), target, "1"))
                .toList();
        assertPlaysUnedited(recording.withEdits(new Edits(recording.edits().image(), astray)));
    }
}
