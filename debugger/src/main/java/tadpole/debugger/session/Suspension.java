package tadpole.debugger.session;

import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugListener;
import tadpole.debugger.StaleStopException;
import tadpole.debugger.Stop;
import tadpole.debugger.StopId;
import tadpole.debugger.control.Cause;
import tadpole.debugger.edit.Edit;
import tadpole.debugger.edit.Target;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.debugger.inspect.Inspector;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.debugger.timeline.EditTape;
import tadpole.debugger.timeline.History;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.PendingValue;
import tadpole.vm.runtime.value.Halt;
import tadpole.vm.runtime.value.Value;

/** The times when a run serves commands: at a stop, while it waits for the player, after its end, and in passing. */
final class Suspension {
    private static final int FRAMES_WITH_A_STOP = 200;

    private final Mailbox mailbox;
    private final DebugListener listener;
    private final InspectionTools tools;
    private final History history;
    private final EditTape edits;

    /** Where the game stands, if it does. */
    private @Nullable Moment moment;

    private @Nullable StopId name;
    private @Nullable Inspector inspector;
    private boolean stopped;
    private boolean isInValue;
    private boolean terminated;

    /** Throws the VM out of its present call. It runs once the command that set it has answered its caller. */
    private @Nullable Runnable departure;

    private long stoppedNanos;
    private long suspendedNanos;

    /** When the command that is being awaited or served began to be, if there is one. */
    private OptionalLong servingSince = OptionalLong.empty();

    Suspension(Mailbox mailbox, DebugListener listener, InspectionTools tools, History history, EditTape edits) {
        this.mailbox = mailbox;
        this.listener = listener;
        this.edits = edits;
        this.tools = tools;
        this.history = history;
    }

    @Nullable
    Moment moment() {
        return moment;
    }

    boolean isStopped() {
        return stopped;
    }

    /** Whether the innermost frame that the client sees is that of a {@link PendingValue}. */
    boolean isInValue() {
        return stopped && isInValue;
    }

    boolean isMidTurn() {
        return moment == null || (stopped && moment.kind() != Site.Kind.INPUT);
    }

    boolean isTerminated() {
        return terminated;
    }

    boolean hasCommands() {
        return !mailbox.isEmpty();
    }

    /** Puts the heap on trial until the game goes on, so that nothing but an edit can change it. */
    Inspector inspectorOf(StopId wanted) {
        if (inspector == null || !wanted.equals(name)) {
            throw new StaleStopException();
        }
        tools.evaluator().beginTrial();
        return inspector;
    }

    /** Time spent at stops, which the game must not see: some give up on work that seems to take too long. */
    long stoppedNanos() {
        return stoppedNanos;
    }

    /** A clock that runs only while the game's code does. */
    long runningNanos() {
        return servingSince.orElseGet(System::nanoTime) - suspendedNanos;
    }

    void resume() {
        stopped = false;
    }

    void terminate() {
        terminated = true;
        history.close();
    }

    void depart(Runnable leave) {
        departure = leave;
    }

    void stop(Moment now, Cause cause, long returned) {
        long began = System.nanoTime();
        try {
            history.transcript().publish();
            StopId id = open(now, returned, cause.isInValue() ? PendingValue.frame(tools.vm()) : null);
            Inspector view = inspectorOf(id);
            stopped = true;
            listener.stopped(new Stop(
                    id,
                    cause.reason(),
                    cause.description(),
                    view.frames(0, FRAMES_WITH_A_STOP),
                    view.depth(),
                    cause.hit(),
                    history.isPast(now),
                    !isMidTurn()));
            while (stopped) {
                serve(Mailbox.FOREVER);
            }
        } finally {
            stoppedNanos += System.nanoTime() - began;
            close();
        }
        listener.running();
    }

    /** Serves commands until {@code ready} or the timeout. Meanwhile the game can be inspected, if {@code now} is given. */
    void idle(@Nullable Moment now, BooleanSupplier ready, long timeoutMillis) {
        long start = System.nanoTime();
        try {
            if (now != null) {
                listener.idle(open(now, Value.EMPTY, null));
            }
            for (long left = timeoutMillis; !ready.getAsBoolean() && left > 0; ) {
                serve(left);
                left = timeoutMillis - (System.nanoTime() - start) / 1_000_000;
            }
        } finally {
            close();
        }
    }

    /** After the game's end, serves commands until one ends the run or travels. */
    void linger(Moment end) {
        moment = end;
        try {
            while (true) {
                serve(Mailbox.FOREVER);
            }
        } finally {
            moment = null;
        }
    }

    private StopId open(Moment now, long returned, @Nullable Frame value) {
        isInValue = value != null;
        moment = now;
        inspector = new Inspector(tools, new Editor(history, edits, now), returned, value);
        name = mailbox.newStopId();
        return name;
    }

    private void close() {
        tools.evaluator().endTrial();
        moment = null;
        name = null;
        inspector = null;
        stopped = false;
    }

    /** Runs one command, if one comes in time. */
    void serve(long timeoutMillis) {
        long began = System.nanoTime();
        servingSince = OptionalLong.of(began);
        if (!terminated) {
            mailbox.runNext(timeoutMillis);
        }
        servingSince = OptionalLong.empty();
        suspendedNanos += System.nanoTime() - began;
        if (terminated) {
            throw new Halt();
        }
        Runnable leave = departure;
        if (leave != null) {
            departure = null;
            listener.running();
            leave.run();
        }
    }

    private record Editor(History history, EditTape edits, Moment now) implements Inspector.Editor {
        @Override
        public boolean isInPast() {
            return history.isPast(now);
        }

        @Override
        public long edit(int frame, Target target, String expression) {
            return edits.make(new Edit(now, frame, target, expression));
        }
    }
}
