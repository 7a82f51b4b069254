package tadpole.ui.terminal;

import java.util.List;
import java.util.stream.Collectors;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StaleStopException;
import tadpole.debugger.Stop;
import tadpole.debugger.StopReason;
import tadpole.debugger.client.Position;

/** Says where the game has come to, once for each place. */
final class Reporter {
    private final Target target;
    private final Screen screen;
    private final Listing listing;
    private final BreakpointList breakpoints;
    private final DataCommands data;
    private Position reported = new Position.Unstarted();
    private String lastCall = "";
    private boolean explainedInput;

    Reporter(Target target, Screen screen, Listing listing, BreakpointList breakpoints, DataCommands data) {
        this.target = target;
        this.screen = screen;
        this.listing = listing;
        this.breakpoints = breakpoints;
        this.data = data;
    }

    /** A new run's stops have the same names as the last run's. */
    void forget() {
        reported = new Position.Unstarted();
    }

    /** Waits for the game to stand still, and returns where. */
    Position reportIfMoved() {
        Position position = target.settle();
        if (position.isSameAs(reported)) {
            return position;
        }
        reported = position;
        target.forgetSelection();
        try {
            if (position instanceof Position.Stopped stopped) {
                report(stopped.stop());
            } else if (position instanceof Position.Ended ended) {
                screen.say("[" + ended.ending().message() + "]");
            } else {
                reportWaiting();
            }
        } catch (StaleStopException movedAgain) {
            // A timed prompt has expired. Wherever the game goes next is reported in its turn.
        }
        return position;
    }

    private void reportWaiting() {
        lastCall = "";
        if (!explainedInput) {
            explainedInput = true;
            screen.say("[The game waits for input. Begin a line with '>' to type it, or say 'play'.]");
        }
    }

    private void report(Stop stop) {
        List<BreakpointList.Entry> hits = breakpoints.takeHits(stop);
        String titles = hits.stream().map(entry -> entry.title() + ", ").collect(Collectors.joining());
        if (stop.reason() != StopReason.STEP
                && stop.reason() != StopReason.ENTRY
                && !stop.description().equals(Stop.AT_BREAKPOINT)) {
            screen.say(stop.description());
        }
        target.frame().ifPresent(frame -> {
            String call = stop.depth() + " " + frame.name();
            SourceLocation location = frame.location();
            if (stop.reason() != StopReason.STEP || !call.equals(lastCall) || location == null) {
                screen.say(titles + StackCommands.describe(frame));
            }
            lastCall = call;
            if (location != null) {
                listing.showLine(location);
            }
            data.showReturned();
        });
        data.showDisplays();
    }
}
