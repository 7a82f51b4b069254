package tadpole.debugger.playthrough;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import tadpole.debugger.DebugException;
import tadpole.debugger.Reply;
import tadpole.debugger.script.Script;
import tadpole.debugger.script.ScriptWriter;
import tadpole.debugger.transcript.TranscriptTest;
import tadpole.debugger.transcript.Wording;

/** Accepting the latest text of some turns as right, in the tree and in the tests that pass through them. */
public final class Blessing {
    private final List<TurnNode> whole;

    /** Turns that have changed in other ways too, in which only {@link #edits} are accepted. */
    private final List<TurnNode> partly;

    private final Set<WordDiff.Piece> edits;
    private final Map<Path, String> files = new LinkedHashMap<>();

    private Blessing(List<TurnNode> whole, List<TurnNode> partly, Set<WordDiff.Piece> edits, ProjectScripts scripts) {
        this.whole = whole;
        this.partly = partly;
        this.edits = edits;
        for (ProjectScripts.Test each : scripts.tests()) {
            List<Optional<String>> texts = new ArrayList<>(each.texts());
            whole.stream()
                    .filter(turn -> turn.tests.containsKey(each.test()))
                    .forEach(turn -> texts.set(
                            turn.turn(),
                            texts.get(turn.turn())
                                    .filter(old -> Wording.agree(old, turn.text()))
                                    .or(() -> Optional.of(turn.text()))));
            partly.stream()
                    .filter(turn -> turn.tests.containsKey(each.test()))
                    .forEach(turn ->
                            texts.set(turn.turn(), texts.get(turn.turn()).map(old -> edited(old, turn))));
            // The transcript of a game that now ends there has no later turns.
            whole.stream()
                    .filter(turn -> turn.tests.containsKey(each.test())
                            && Objects.requireNonNull(turn.latest).sequel() == Reply.Sequel.ENDED)
                    .forEach(
                            turn -> texts.subList(turn.turn() + 1, texts.size()).replaceAll(later -> Optional.empty()));
            if (!texts.equals(each.texts())) {
                String text = texts.stream().flatMap(Optional::stream).collect(Collectors.joining());
                files.put(each.test().blessedFile(), each.files().transcriptOf(text, true));
            }
        }
    }

    private String edited(String old, TurnNode turn) {
        return WordDiff.between(old, turn.text()).accepting(edits);
    }

    /**
     * The tests must have been read just before. Like the other two, this fails with a {@link DebugException} that says why, if a
     * turn cannot be blessed.
     */
    public static Blessing of(List<TurnNode> turns, ProjectScripts scripts, String build) {
        turns.forEach(turn -> check(turn, build));
        return new Blessing(turns, List.of(), Set.of(), scripts);
    }

    /** Blesses a turn's change wherever it is. Any other change to the same turns stays unblessed. */
    public static Blessing ofChange(Tree tree, TurnNode turn, ProjectScripts scripts, String build) {
        Set<WordDiff.Piece> edits = turn.difference().edits();
        List<TurnNode> turns = Change.alike(tree, turn);
        turns.forEach(each -> check(each, build));
        Predicate<TurnNode> isWhole = each ->
                each.status() == turn.status() && each.difference().edits().equals(edits);
        return new Blessing(
                turns.stream().filter(isWhole).toList(),
                turns.stream().filter(isWhole.negate()).toList(),
                edits,
                scripts);
    }

    /** Blesses the path to a turn, and makes it a test. One that the test has already keeps its script, comments and all. */
    public static Blessing ofPath(TurnNode end, TranscriptTest test, ProjectScripts scripts, String build) {
        Blessing blessing = of(end.path(), scripts, build);
        if (!end.files.contains(test.script())) {
            blessing.files.put(test.script(), ScriptWriter.write(new Script(end.conditions(), end.moves())));
            blessing.files.put(
                    test.blessedFile(),
                    end.path().stream()
                                    .map(TurnNode::text)
                                    .collect(Collectors.joining())
                                    .strip() + "\n");
        }
        return blessing;
    }

    private static void check(TurnNode turn, String build) {
        TurnNode edited = Plans.firstEdited(turn);
        Reply reply = turn.latest;
        if (edited != null) {
            throw new DebugException("You changed the game in the debugger during turn " + edited.turn()
                    + ", which a test cannot repeat. Rebuild and Resume plays the same commands without that change.");
        } else if (reply == null || !turn.isFrom(build)) {
            throw new StaleResultException(turn);
        } else if (reply.sequel() == Reply.Sequel.FAILED) {
            throw new DebugException(
                    "The game does not get through turn " + turn.turn() + ", so that cannot be blessed.");
        } else if (reply.sequel() == Reply.Sequel.UNREACHED) {
            throw new DebugException("The game ends before turn " + turn.turn() + ", so that has no text to bless.");
        }
    }

    /** What is to be written. */
    public Map<Path, String> files() {
        return Collections.unmodifiableMap(files);
    }

    public void applyTo(Tree tree) {
        whole.forEach(tree::bless);
        for (TurnNode turn : partly) {
            if (turn.expected != null) {
                tree.expect(turn, edited(turn.expected.text(), turn));
            }
        }
    }
}
