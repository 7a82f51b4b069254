package tadpole.debugger.timeline;

import org.jspecify.annotations.Nullable;
import tadpole.debugger.control.Cause;
import tadpole.debugger.control.Traps;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;

/** Something to find in the past. Stretches of the run are replayed, latest first, until one holds a finding. */
public interface Search extends Traps.Source {
    /** A moment that answers the search, and what to say on arriving there. */
    record Finding(Moment moment, Cause cause) {}

    /** Sees each site of a stretch in order. Of a stretch's findings, the last one wins. */
    @Nullable
    Finding visit(Moment now, Site site);

    /** Called as a stretch begins. */
    default void restart() {}

    /** How many ticks back the answer is likely to be. */
    default long likelyDistance() {
        return Long.MAX_VALUE / 16;
    }

    /** What to say if the run holds no answer. */
    String failure();
}
