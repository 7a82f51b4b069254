package tadpole.debugger.timeline;

import java.util.List;
import tadpole.debugger.edit.Edit;
import tadpole.debugger.moment.Moment;

/**
 * All that another VM needs to play some turns of a run again. It is a copy, so the run can go on or branch meanwhile.
 *
 * @param start a state from before the first turn
 * @param answers like the next three, what the run's tape holds from that state on
 * @param events each a ScreenEvent or a LogEntry
 * @param opening the event at which the first turn's command is typed, or -1 if it is the game's opening
 * @param closing the event at which the command after the last turn is typed, or the greatest integer if there is none
 * @param present the furthest that the run has come
 * @param identity the same object in two excerpts only if all that led to their first turns is the same
 */
public record Excerpt(
        Bookmark start,
        List<Recorder.Answer> answers,
        List<Long> seeds,
        List<Object> events,
        List<Edit> edits,
        int opening,
        int closing,
        Moment present,
        Object identity) {}
