package tadpole.ui.layout;

import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import tadpole.debugger.Stop;
import tadpole.debugger.StopReason;
import tadpole.ui.session.RunState;
import tadpole.ui.session.SessionModel;

/** Goes to the Debugging layout when the game stops in code, and back when the author has plainly gone on playing. */
public final class LayoutSwitcher {
    /** With a breakpoint set, the author may well be on the way to it, and the window must not swing to and fro. */
    private static final int QUIET_COMMANDS_WITH_BREAKPOINTS = 5;

    private final Layouts layouts;
    private final SessionModel session;
    private final Executor afterRest;
    private final BooleanSupplier hasBreakpoints;

    /** Counts the changes of state, so that a rest can tell whether it was interrupted. */
    private int changes;

    private int promptsSinceStop;

    /** Whether the user has left Debugging during this stop or the steps before it. */
    private boolean isDeclined;

    /**
     * @param afterRest runs a task on the UI thread a moment later. A prompt that a script answers, or the end of a run
     *     that is being restarted, has passed by then, and does not count
     */
    public LayoutSwitcher(Layouts layouts, SessionModel session, BooleanSupplier hasBreakpoints, Executor afterRest) {
        this.layouts = layouts;
        this.session = session;
        this.hasBreakpoints = hasBreakpoints;
        this.afterRest = afterRest;
        // A game that is replaced passes through none, which says nothing about the next.
        session.game().subscribe(game -> game.ifPresent(open -> layouts.setHasSource(open.debuggable())));
        session.state().subscribe(this::stateChanged);
        session.stop().subscribe(stop -> stop.ifPresent(this::stopped));
        layouts.current().subscribe(now -> isDeclined = now != Layout.DEBUGGING && isStoppedInCode());
    }

    private boolean isStoppedInCode() {
        return session.stop().getValue().filter(stop -> !stop.isVisitToPrompt()).isPresent();
    }

    private void stopped(Stop stop) {
        boolean isOwnMove = stop.reason() == StopReason.STEP || stop.reason() == StopReason.TRAVEL;
        if (!stop.isVisitToPrompt() && !(isDeclined && isOwnMove)) {
            promptsSinceStop = 0;
            layouts.beginDebugging();
        }
    }

    private void stateChanged(RunState state) {
        int change = ++changes;
        if (state != RunState.RUNNING && state != RunState.STOPPED) {
            isDeclined = false;
        }
        if (state == RunState.WAITING || state == RunState.ENDED) {
            afterRest.execute(() -> {
                if (change == changes) {
                    rested(state);
                }
            });
        }
    }

    private void rested(RunState state) {
        // The first prompt only ends the command that stopped.
        int quietCommands = promptsSinceStop++;
        if (state == RunState.ENDED
                || quietCommands >= (hasBreakpoints.getAsBoolean() ? QUIET_COMMANDS_WITH_BREAKPOINTS : 1)) {
            layouts.endDebugging();
        }
    }
}
