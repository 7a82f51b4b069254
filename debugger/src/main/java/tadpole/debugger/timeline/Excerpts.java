package tadpole.debugger.timeline;

import java.util.List;
import tadpole.debugger.DebugException;
import tadpole.debugger.Timeline;
import tadpole.debugger.moment.Moment;

/** Copies turns out of a run's history. Turn 0 is the game's opening. */
public final class Excerpts {
    private Excerpts() {}

    /** The history's present must be up to date. */
    public static Excerpt of(History history, int firstTurn, int lastTurn) {
        Transcript transcript = history.transcript();
        List<Timeline.Turn> turns = transcript.turns();
        int opening = firstTurn == 0 ? -1 : eventOf(turns, firstTurn, -1);
        Moment typed = transcript.momentOf(opening);
        Bookmark start = history.checkpoints.atOrBefore(typed != null ? typed.ticks() : 1);
        if (start == null || (typed == null && firstTurn != 0)) {
            boolean toCome = firstTurn < 0
                    || turns.isEmpty()
                    || firstTurn > turns.get(turns.size() - 1).number();
            throw new DebugException(
                    toCome
                            ? "There is no turn " + firstTurn + "."
                            : "Turn " + firstTurn + " is too long ago to be replayed.");
        }
        int closing = eventOf(turns, lastTurn + 1, Integer.MAX_VALUE);
        Moment end = transcript.momentOf(closing);
        Bookmark beyond = end == null ? null : history.checkpoints.after(end.ticks());
        Recorder recorder = history.recorder();
        return new Excerpt(
                start,
                List.copyOf(recorder.answers.between(
                        start.answers(), beyond != null ? beyond.answers() : recorder.answers.end())),
                List.copyOf(recorder.seeds.between(start.seeds(), recorder.seeds.end())),
                transcript.contentsBetween(start.events(), beyond != null ? beyond.events() : transcript.entries.end()),
                List.copyOf(history.edits.between(start.edits(), history.edits.end())),
                opening,
                closing,
                history.present(),
                typed != null ? transcript.identityOf(opening) : start);
    }

    private static int eventOf(List<Timeline.Turn> turns, int number, int otherwise) {
        return turns.stream()
                .filter(turn -> turn.number() == number)
                .mapToInt(Timeline.Turn::event)
                .findFirst()
                .orElse(otherwise);
    }
}
