package tadpole.ui.cli.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.LinkedBlockingQueue;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.DebugException;
import tadpole.debugger.DebugListener;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Debugger;
import tadpole.debugger.Ending;
import tadpole.debugger.Filters;
import tadpole.debugger.Launch;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.Stop;
import tadpole.debugger.StopId;

/** Drives a debug session one move at a time. */
final class Pilot implements DebugListener, AutoCloseable {
    final DebugSession session;

    /** The breakpoints that caused the last stop; none at a prompt. */
    volatile List<BreakpointSpec> lastHit = List.of();

    private final BlockingQueue<Object> arrivals = new LinkedBlockingQueue<>();

    private final SortedMap<Integer, ScreenEvent> reply = new ConcurrentSkipListMap<>();

    Pilot(Path image, Path script) {
        this(Launch.of(image).withUnseeded(true).withReplay(script));
    }

    Pilot(Launch launch) {
        session = Debugger.open(launch, this);
        session.setFilters(new Filters(false, Set.of()));
    }

    /** Starts the game, and waits until it wants input. */
    StopId start() {
        session.start(false);
        return arrive();
    }

    /** Waits for the next stop or prompt. */
    StopId arrive() {
        try {
            Object arrival = arrivals.take();
            if (arrival instanceof StopId where) {
                return where;
            }
            throw new DebugException("the run did not last until the benchmark was done: " + arrival);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new DebugException("interrupted");
        }
    }

    /** The screen events since the last input, by their numbers. The game must be standing still. */
    SortedMap<Integer, ScreenEvent> reply() {
        return new TreeMap<>(reply);
    }

    @Override
    public void shown(int event, ScreenEvent content) {
        if (content instanceof ScreenEvent.Typed) {
            reply.clear();
        } else {
            reply.put(event, content);
        }
    }

    @Override
    public void stopped(Stop stop) {
        lastHit = stop.hit();
        arrivals.add(stop.id());
    }

    @Override
    public void idle(StopId stop) {
        lastHit = List.of();
        arrivals.add(stop);
    }

    @Override
    public void ended(Ending ending) {
        arrivals.add(ending);
    }

    @Override
    public void diverged(String description) {
        arrivals.add(description);
    }

    @Override
    public void close() {
        session.close();
    }
}
