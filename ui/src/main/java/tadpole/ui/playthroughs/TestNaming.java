package tadpole.ui.playthroughs;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import tadpole.debugger.playthrough.ProjectScripts;
import tadpole.debugger.playthrough.TurnNode;
import tadpole.debugger.transcript.TranscriptTest;
import tadpole.ui.controls.Sheets;

/** Asks what to call the test that a path is to become. */
final class TestNaming {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} _-]{0,100}");

    private final Playthroughs model;
    private final TurnNode end;

    /** The name of a test that the author has been told they would replace. */
    private String warnedOf = "";

    private TestNaming(Playthroughs model, TurnNode end) {
        this.model = model;
        this.end = end;
    }

    /** A path that is a test already needs no name. */
    static void bless(Playthroughs model, Sheets sheets, TurnNode end) {
        end.tests().stream()
                .filter(test -> end.files().contains(test.script()))
                .findFirst()
                .ifPresentOrElse(
                        test -> model.edits.blessPath(end, test),
                        () -> TextForm.show(
                                sheets,
                                new TextForm.Question(
                                        "Bless This Path as a Test",
                                        "Name",
                                        "The commands up to " + Captions.of(end)
                                                + " and their text are kept in the project's tests folder. Replay All and tadpole test then show what an edit changes.",
                                        "Bless",
                                        suggestionFor(end)),
                                new TestNaming(model, end)::take));
    }

    private static String suggestionFor(TurnNode end) {
        String name = end.label().replaceFirst("\\.\\w+$", "");
        return NAME.matcher(name).matches() ? name : "";
    }

    private Optional<String> take(String typed) {
        String name = typed.strip();
        if (!NAME.matcher(name).matches()) {
            return Optional.of("Give it a name of letters, digits, spaces and hyphens.");
        }
        Path folder = TranscriptTest.folderOf(model.store.folder().orElseThrow());
        Optional<TranscriptTest> existing = model.store.scripts().getValue().tests().stream()
                .map(ProjectScripts.Test::test)
                .filter(test -> test.name().equalsIgnoreCase(name))
                .findFirst();
        if (existing.isPresent() && !warnedOf.equals(name)) {
            warnedOf = name;
            return Optional.of("There is already a test called " + name + ". Press Bless again to replace it.");
        }
        model.edits.blessPath(end, existing.orElse(new TranscriptTest(folder.resolve(name + ".cmd"))));
        return Optional.empty();
    }
}
