package tadpole.debugger.replay;

import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.Timeline;
import tadpole.debugger.timeline.Excerpt;

/** The author's run, as a replay's thread sees it. Each method waits for the run's own thread to answer. */
public interface RecordedRun {
    List<Timeline.Turn> turns();

    /** Turn 0 is the game's opening. Fails with a {@code DebugException} if the run has no such turn. */
    Excerpt excerpt(int firstTurn, int lastTurn);

    /** Stands for a screen event and all that led to it: after a branch or a restart it is another object, or null. */
    @Nullable
    Object identityOf(int event);

    /** The screen events in a range of numbers, leaving out those that lie ahead of where the run now stands. */
    SortedMap<Integer, ScreenEvent> shownBetween(int from, int to);
}
