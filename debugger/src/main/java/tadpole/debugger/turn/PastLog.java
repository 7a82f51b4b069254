package tadpole.debugger.turn;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.InputKind;
import tadpole.debugger.LogEntry;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.Timeline;
import tadpole.debugger.breakpoints.Breakpoints;
import tadpole.debugger.control.Cause;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.debugger.replay.ReplayObserver;
import tadpole.debugger.replay.Replayer;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;

/** Lets logging breakpoints say in a replay what they would have said in the run. */
final class PastLog implements ReplayObserver {
    private final InspectionTools tools;
    private final List<BreakpointSpec> specs;
    private final Breakpoints breakpoints;
    private final int most;
    private final Deque<LogEntry> entries = new ArrayDeque<>();
    private Moment now = Moment.startOfTick(0);
    private int turn;
    private int dropped;

    private PastLog(InspectionTools tools, List<BreakpointSpec> specs, int firstTurn, int most) {
        this.tools = tools;
        this.specs = specs;
        this.most = most;
        turn = firstTurn;
        breakpoints = new Breakpoints(tools.vm(), tools.sources(), tools.evaluator(), tools.text(), this::log);
    }

    static List<LogEntry> of(Replayer replayer, List<BreakpointSpec> specs, int most) {
        List<Timeline.Turn> turns = replayer.turns();
        // A very long run has forgotten its beginning.
        int first =
                turns.isEmpty() || turns.get(0).number() == 1 ? 0 : turns.get(0).number();
        var log = new PastLog(replayer.tools(), specs, first, most);
        replayer.play(first, Integer.MAX_VALUE - 1, log);
        return log.entries();
    }

    private List<LogEntry> entries() {
        if (dropped > 0) {
            LogEntry oldest = entries.remove();
            entries.push(oldest.withMessage("(" + Counts.of(dropped + 1, "earlier message") + " left out)"));
        }
        return List.copyOf(entries);
    }

    private void log(BreakpointSpec spec, String message, @Nullable SourceLocation location) {
        entries.add(new LogEntry(Instant.now(), message, location, LogEntry.NO_EVENT, turn, now, spec.trigger()));
        if (entries.size() > most) {
            entries.remove();
            dropped++;
        }
    }

    @Override
    public void began() {
        breakpoints.replace(specs);
    }

    @Override
    public void addTraps(Method method) {
        breakpoints.addTraps(method);
    }

    @Override
    public void addWatchedObjects(BitSet ids) {
        breakpoints.addWatchedObjects(ids);
    }

    @Override
    public void visit(Moment moment, Site site) {
        now = moment;
        // A logging breakpoint stops the game only to say that its condition is at fault.
        Cause fault = site.isPoll() ? null : breakpoints.check(site, true);
        if (fault != null) {
            Frame frame = tools.vm().interpreter().stack().innermost();
            log(
                    fault.hit().get(0),
                    fault.description(),
                    frame == null ? null : tools.sources().locationOf(frame));
        }
    }

    @Override
    public void reachedPresent(Moment moment, Site site) {
        visit(moment, site);
    }

    @Override
    public void shown(int event, ScreenEvent content) {
        if (content instanceof ScreenEvent.Typed typed && typed.kind() == InputKind.LINE) {
            turn++;
        }
    }
}
