package tadpole.debugger.story;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.TurnLine;
import tadpole.debugger.TurnLine.Tone;
import tadpole.debugger.moment.Moment;

/** One go at an action with one set of objects, and how it came out. */
final class Attempt extends Note {
    /** How the action came to be tried. */
    enum Cause {
        COMMAND(""),
        IMPLICIT("Implicit action "),
        NESTED("Nested action "),
        INSTEAD("Instead, "),
        REMAPPED("Remapped to ");

        private final String opening;

        Cause(String opening) {
            this.opening = opening;
        }
    }

    private static final int FEWEST_FOLDED = 3;

    final long action;
    final List<Long> objects;
    final Cause cause;

    /** The verify methods that have run since verifying began; null at other times. */
    @Nullable
    List<Place> verifiers;

    /** Where {@code exit} was last used, if no step has accounted for it. */
    @Nullable
    Place exit;

    private @Nullable String outcome;
    private boolean isRefused;

    Attempt(
            Cause cause,
            long action,
            List<Long> objects,
            String title,
            @Nullable SourceLocation source,
            Moment moment) {
        super(cause.opening + title, cause == Cause.COMMAND ? Tone.STRONG : Tone.PLAIN, source, moment);
        this.cause = cause;
        this.action = action;
        this.objects = objects;
    }

    void beginVerifying() {
        verifiers = new ArrayList<>();
    }

    boolean hasOutcome() {
        return outcome != null;
    }

    boolean isRefused() {
        return isRefused;
    }

    /** The first refusal is the one that counts, and this line then leads to it. */
    void refuse(String how, Note step) {
        step.tone = Tone.PROBLEM;
        if (!isRefused) {
            isRefused = true;
            outcome = how;
            tone = Tone.PROBLEM;
            source = step.source;
            moment = step.moment;
        }
    }

    /** Does nothing if the outcome is known already. */
    void conclude(String how) {
        outcome = outcome == null ? how : outcome;
    }

    @Override
    TurnLine line() {
        return new TurnLine(
                outcome == null ? text : text + " " + outcome,
                tone,
                source,
                moment,
                withRoutineFolded(linesOf(children)),
                false);
    }

    /** The pane is small, and the steps that let the action pass should not push the others out of sight. */
    private static List<TurnLine> withRoutineFolded(List<TurnLine> steps) {
        List<TurnLine> lines = new ArrayList<>();
        for (int start = 0, end; start < steps.size(); start = end) {
            end = start + 1;
            while (isRoutine(steps.get(start)) && end < steps.size() && isRoutine(steps.get(end))) {
                end++;
            }
            List<TurnLine> run = steps.subList(start, end);
            if (run.size() < FEWEST_FOLDED) {
                lines.addAll(run);
            } else {
                TurnLine first = run.get(0);
                lines.add(new TurnLine(
                        run.size() + " steps let it pass", Tone.MINOR, first.source(), first.moment(), run, true));
            }
        }
        return lines;
    }

    private static boolean isRoutine(TurnLine step) {
        return step.tone() == Tone.MINOR && step.children().isEmpty();
    }
}
