package tadpole.debugger.timeline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.InputKind;
import tadpole.debugger.Recording;
import tadpole.debugger.Timeline;

/** Plays a script or an earlier run in the player's place, and compares the outcome with the earlier run's. */
public final class Autopilot {
    private final History history;
    private final Consumer<Recording.Comparison> onCaughtUp;
    private final Deque<Recording.Step> steps = new ArrayDeque<>();
    private final Deque<Long> seeds = new ArrayDeque<>();

    /** The run that is being caught up with. */
    private @Nullable Recording earlier;

    public Autopilot(History history, Consumer<Recording.Comparison> onCaughtUp) {
        this.history = history;
        this.onCaughtUp = onCaughtUp;
    }

    public void playLines(List<String> lines) {
        lines.forEach(line -> steps.add(new Recording.Step(InputKind.LINE, line, "")));
    }

    public void catchUpWith(Recording recording) {
        earlier = recording;
        steps.addAll(recording.steps());
        seeds.addAll(recording.seeds());
    }

    public boolean hasInput() {
        return !steps.isEmpty();
    }

    public void cancel() {
        steps.clear();
        earlier = null;
    }

    public long nextSeed() {
        return seeds.isEmpty() ? ThreadLocalRandom.current().nextLong() : seeds.remove();
    }

    /** Whether the earlier run let this wait run out. Its timeouts are passed over if the wait now has no limit. */
    public boolean timesOut(boolean timed) {
        while (!steps.isEmpty() && steps.element().kind() == InputKind.TIMEOUT) {
            steps.remove();
            if (timed) {
                return true;
            }
        }
        return false;
    }

    /** Null if the player must answer. A rebuilt game may want a key or dialog that the earlier run did not, or no longer. */
    public @Nullable String nextInput(InputKind kind) {
        while (kind == InputKind.LINE && !steps.isEmpty() && steps.element().kind() != InputKind.LINE) {
            steps.remove();
        }
        if (steps.isEmpty()) {
            return null;
        } else if (steps.element().kind() == kind || (earlier == null && kind != InputKind.KEY)) {
            // A script answers a dialog with its next line, as it does in a terminal.
            return steps.remove().input();
        }
        return earlier == null ? null : kind == InputKind.KEY ? " " : "";
    }

    /** Breakpoints wait for the turn that the earlier run was stopped in. */
    public boolean suspendsBreakpoints() {
        return earlier != null && !(steps.isEmpty() && earlier.midTurn());
    }

    /** Once all the earlier run's input is played, or the game has ended, says how the two compare. */
    public void reportIfCaughtUp(boolean gameEnded) {
        Recording before = earlier;
        if (before != null && (steps.isEmpty() || gameEnded)) {
            earlier = null;
            onCaughtUp.accept(compareWith(before));
        }
    }

    private Recording.Comparison compareWith(Recording before) {
        List<String> oldTexts = textsByTurn(before);
        List<String> newTexts = textsByTurn(history.recording(false));
        List<Timeline.Turn> turns = history.transcript().turns();
        for (int turn = 0; turn < oldTexts.size(); turn++) {
            String now = turn < newTexts.size() ? newTexts.get(turn) : "";
            boolean unfinished = before.midTurn() && turn == oldTexts.size() - 1;
            if (!agree(words(oldTexts.get(turn)), words(now), unfinished)) {
                int number = turn;
                Timeline.Turn at = turns.stream()
                        .filter(each -> each.number() == number)
                        .findFirst()
                        .orElse(null);
                return new Recording.Comparison(
                        turn, at == null ? 0 : at.event(), at == null ? "" : at.command(), oldTexts.get(turn), now);
            }
        }
        return Recording.Comparison.SAME;
    }

    private static boolean agree(String before, String after, boolean unfinished) {
        return unfinished ? before.startsWith(after) || after.startsWith(before) : Objects.equals(before, after);
    }

    private static String words(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }

    /** The opening, and then what each line of input brought, along with any keys after it. */
    private static List<String> textsByTurn(Recording recording) {
        List<String> texts = new ArrayList<>(List.of(recording.opening()));
        for (Recording.Step step : recording.steps()) {
            if (step.kind() == InputKind.LINE) {
                texts.add(step.response());
            } else {
                texts.set(texts.size() - 1, texts.get(texts.size() - 1) + step.response());
            }
        }
        return texts;
    }
}
