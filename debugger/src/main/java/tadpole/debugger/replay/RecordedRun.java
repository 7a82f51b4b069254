package tadpole.debugger.replay;

import java.util.List;
import tadpole.debugger.Timeline;
import tadpole.debugger.timeline.Excerpt;

/** The author's run, as a replay's thread sees it. Each method waits for the run's own thread to answer. */
public interface RecordedRun {
    List<Timeline.Turn> turns();

    /** Turn 0 is the game's opening. Fails with a {@code DebugException} if the run has no such turn. */
    Excerpt excerpt(int firstTurn, int lastTurn);
}
