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
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Conditions;
import tadpole.debugger.Move;
import tadpole.debugger.Reply;
import tadpole.debugger.transcript.TranscriptTest;
import tadpole.debugger.transcript.Wording;

/** One turn of the tree. Only its {@link Tree} changes it. */
public final class TurnNode {
    final String id;
    final List<TurnNode> children = new ArrayList<>();

    /** The text that each test through this turn has blessed, if it has any. It is read from their files, and not stored. */
    final Map<TranscriptTest, Optional<String>> tests = new LinkedHashMap<>(0);

    /** The project's scripts and tests that end here. */
    final List<Path> files = new ArrayList<>();

    Move move;
    String label = "";
    long playedAt;
    boolean blessed;
    boolean removed = true;

    /** The reply that was blessed, or else the first. */
    @Nullable
    Reply expected;

    @Nullable
    Reply latest;

    /** The build that gave the latest reply. */
    String build = "";

    private final @Nullable TurnNode parent;
    private final Conditions conditions;
    private final int turn;
    private @Nullable Status status;
    private @Nullable WordDiff difference;

    TurnNode(String id, @Nullable TurnNode parent, Conditions conditions, Move move) {
        this.id = id;
        this.parent = parent;
        this.conditions = conditions;
        this.move = move;
        turn = parent == null ? 0 : parent.turn + 1;
    }

    /** Null for an opening. */
    public @Nullable TurnNode parent() {
        return parent;
    }

    public List<TurnNode> children() {
        return Collections.unmodifiableList(children);
    }

    public Conditions conditions() {
        return conditions;
    }

    public int turn() {
        return turn;
    }

    public Move move() {
        return move;
    }

    public String label() {
        return label;
    }

    public List<Path> files() {
        return Collections.unmodifiableList(files);
    }

    /** The tests that pass through it. */
    public Set<TranscriptTest> tests() {
        return Collections.unmodifiableSet(tests.keySet());
    }

    public @Nullable Reply latest() {
        return latest;
    }

    /** When it was added or last played, in seconds since 1970. */
    public long playedAt() {
        return playedAt;
    }

    public boolean isBlessed() {
        return blessed || tests.values().stream().anyMatch(Optional::isPresent);
    }

    /** Whether the game goes on from here with a script of its own, whose commands are turns of the tree. */
    public boolean leadsIntoScript() {
        return children.stream().anyMatch(child -> child.move.scripted());
    }

    public boolean isFrom(String currentBuild) {
        return latest != null && build.equals(currentBuild);
    }

    /** From its opening to itself. */
    public List<TurnNode> path() {
        TurnNode[] path = new TurnNode[turn + 1];
        for (TurnNode node = this; node != null; node = node.parent) {
            path[node.turn] = node;
        }
        return List.of(path);
    }

    public List<Move> moves() {
        return path().stream().map(TurnNode::move).toList();
    }

    /** The text that it should have. Where tests disagree, that of one which it does not have. */
    public @Nullable String expectedText() {
        List<String> texts = tests.values().stream().flatMap(Optional::stream).toList();
        if (texts.isEmpty()) {
            return expected == null ? null : expected.text();
        }
        Reply now = latest;
        return texts.stream()
                .filter(text -> now != null && !Wording.agree(text, now.text()))
                .findFirst()
                .orElse(texts.get(0));
    }

    /** The latest text, or else the blessed one. */
    public String text() {
        return latest != null ? latest.text() : Objects.requireNonNullElse(expectedText(), "");
    }

    public Status status() {
        if (status == null) {
            status = judge();
        }
        return status;
    }

    private Status judge() {
        if (latest == null) {
            return Status.UNPLAYED;
        }
        String wanted = expectedText();
        boolean agrees = wanted == null || Wording.agree(wanted, latest.text());
        if (agrees && isBlessed()) {
            return Status.SAME;
        }
        return !latest.problem().isEmpty() ? Status.ERROR : agrees ? Status.NEW : Status.CHANGED;
    }

    /** From the expected text to the latest. */
    public WordDiff difference() {
        if (difference == null) {
            difference = WordDiff.between(Objects.requireNonNullElse(expectedText(), text()), text());
        }
        return difference;
    }

    void see(@Nullable Reply reply) {
        build = Objects.equals(reply, latest) ? build : "";
        latest = reply;
    }

    void forgetJudgement() {
        status = null;
        difference = null;
    }
}
