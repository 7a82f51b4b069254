package tadpole.debugger.timeline;

import java.util.BitSet;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.StopReason;
import tadpole.debugger.control.Cause;
import tadpole.debugger.control.Traps;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.vm.runtime.core.Checkpoint;
import tadpole.vm.runtime.core.Rewind;
import tadpole.vm.runtime.core.interpreter.Method;

/**
 * Takes the run to another moment. The VM only ever runs forward, so each leg of a journey throws {@link Rewind}, and the
 * run's owner then resumes the VM at {@link #departure}.
 */
public final class Traveller implements Traps.Source {
    /** A checkpoint is left this near to each destination, since the next move is likely to be a step back from it. */
    private static final long NEAR = 2_000;

    private static final int WIDENING = 8;

    /** Shorter searches are over before anyone could read their progress. */
    private static final long TICKS_WORTH_REPORTING = 2_000_000;

    private final History history;
    private final Traps traps;
    private final DoubleConsumer progress;

    /** Where the present leg ends; null when there is no journey. */
    private @Nullable Moment end;

    private @Nullable Bookmark departure;
    private Cause arrival = Cause.of(StopReason.TRAVEL);

    // A search replays a stretch with its traps in place, after running up to the stretch without them.
    private @Nullable Search search;
    private Search.@Nullable Finding finding;
    private Moment origin = Moment.startOfTick(0);
    private @Nullable Moment stretchStart;
    private long stretchLength;

    public Traveller(History history, Traps traps, DoubleConsumer progress) {
        this.history = history;
        this.traps = traps;
        this.progress = progress;
    }

    public boolean isUnderWay() {
        return end != null;
    }

    /** Whether the run has a checkpoint to set out from. */
    public boolean canTravel() {
        return !history.checkpoints.isEmpty();
    }

    /** Returns the exception that sets off. */
    public Rewind goTo(Moment from, Moment destination, Cause cause) {
        history.isPast(from);
        origin = from;
        return lastLeg(destination, cause);
    }

    public Rewind searchBack(Moment from, Search wanted) {
        history.isPast(from);
        origin = from;
        search = wanted;
        stretchLength = wanted.likelyDistance();
        return stretchBefore(from, wanted);
    }

    /** Gives up a search and goes back to where it began. The last leg is short, and is left to finish. */
    public void cancel() {
        if (search != null) {
            throw lastLeg(origin, new Cause(StopReason.TRAVEL, "The search was cancelled"));
        }
    }

    /** The replay has gone another way, so the journey's moments no longer exist. */
    public void abandon() {
        if (end != null) {
            search = null;
            end = Moment.startOfTick(0);
            arrival = new Cause(StopReason.TRAVEL, "Stopped where the replay went differently");
        }
    }

    private Rewind lastLeg(Moment destination, Cause cause) {
        search = null;
        end = destination;
        arrival = cause;
        Bookmark before = history.checkpoints.atOrBefore(destination.ticks());
        return leaveFrom(before == null ? history.checkpoints.first() : before);
    }

    private Rewind stretchBefore(Moment limit, Search wanted) {
        Bookmark before = history.checkpoints.atOrBefore(limit.ticks() - (limit.kind() == Site.Kind.TICK ? 1 : 0));
        if (before == null) {
            return lastLeg(origin, new Cause(StopReason.TRAVEL, wanted.failure()));
        }
        end = limit;
        finding = null;
        stretchStart = null;
        long covered = origin.ticks() - limit.ticks();
        if (covered > TICKS_WORTH_REPORTING) {
            progress.accept((double) covered
                    / (origin.ticks() - history.checkpoints.first().ticks()));
        }
        return leaveFrom(before);
    }

    private Rewind leaveFrom(Bookmark saved) {
        departure = saved;
        return new Rewind();
    }

    /** Winds the recording to the start of the next leg, and returns the state for the VM to resume. */
    public Checkpoint departure() {
        Bookmark saved = Objects.requireNonNull(departure);
        history.windTo(saved);
        traps.refresh();
        return saved.state();
    }

    /** Follows the replay. Returns the reason to stop once the journey is over. */
    public @Nullable Cause visit(Moment now, Site site) {
        Moment limit = Objects.requireNonNull(end);
        Search wanted = search;
        if (!now.isBefore(limit)) {
            if (wanted != null) {
                throw nextLeg(wanted, now, site);
            }
            end = null;
            traps.refresh();
            return arrival;
        } else if (wanted == null) {
            if (site.kind() == Site.Kind.TICK && limit.ticks() - now.ticks() < NEAR) {
                history.checkpointUnlessWithin(NEAR);
            }
        } else if (stretchStart != null) {
            Search.Finding found = wanted.visit(now, site);
            finding = found != null ? found : finding;
        } else if (site.kind() == Site.Kind.TICK && limit.ticks() - now.ticks() <= stretchLength) {
            history.checkpointUnlessWithin(NEAR);
            stretchStart = now;
            wanted.restart();
            traps.refresh();
        }
        return null;
    }

    private Rewind nextLeg(Search wanted, Moment now, Site site) {
        // The stretch's last site may confirm an earlier suspicion, though it cannot be the answer itself.
        Search.Finding late = stretchStart == null ? null : wanted.visit(now, site);
        Search.Finding found = late != null && late.moment().isBefore(now) ? late : finding;
        if (found != null) {
            return lastLeg(found.moment(), found.cause());
        }
        stretchLength = Math.min(stretchLength, Long.MAX_VALUE / (2 * WIDENING)) * WIDENING;
        return stretchBefore(stretchStart != null ? stretchStart : Objects.requireNonNull(end), wanted);
    }

    /** The game has ended during a journey. A search goes on; any other journey is over. */
    public void gameEnded() {
        if (search != null) {
            throw nextLeg(search, history.momentOfEnd(), Site.TICK);
        }
        end = null;
    }

    @Override
    public void addTraps(Method method) {
        if (search != null && stretchStart != null) {
            search.addTraps(method);
        }
        if (end != null) {
            end.addTraps(method);
        }
    }

    @Override
    public void addWatchedObjects(BitSet ids) {
        if (search != null && stretchStart != null) {
            search.addWatchedObjects(ids);
        }
        if (end != null) {
            end.addWatchedObjects(ids);
        }
    }
}
