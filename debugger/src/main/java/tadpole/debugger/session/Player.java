package tadpole.debugger.session;

import java.util.Queue;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugListener;
import tadpole.debugger.InputKind;
import tadpole.debugger.control.Stepper;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.timeline.Autopilot;
import tadpole.debugger.timeline.Traveller;
import tadpole.vm.runtime.host.HostConsole;

/**
 * Waits for whoever plays: the autopilot while it has input, and then the client.
 *
 * @param typed what the client has sent and the game has not asked for yet
 */
record Player(
        Autopilot autopilot,
        Queue<String> typed,
        DebugListener listener,
        Suspension suspension,
        PauseRequest pause,
        SiteVisitor visitor,
        Traveller traveller,
        Stepper stepper) {

    /** Null after a timeout. */
    @Nullable
    String await(InputKind kind, Moment now, int timeoutMillis) {
        boolean timed = timeoutMillis != HostConsole.NO_TIMEOUT;
        if (autopilot.timesOut(timed)) {
            return null;
        }
        String scripted = autopilot.nextInput(kind);
        if (scripted != null) {
            return scripted;
        }
        autopilot.reportIfCaughtUp(false);
        do {
            visitor.stopIfPausing(now, "Paused while the game waits for input");
            if (!typed.isEmpty()) {
                break;
            }
            listener.inputRequested(kind);
            if (stepper.isStepping()) {
                listener.stepAwaitsInput();
            }
            suspension.idle(now, () -> !typed.isEmpty() || pause.isPending(), timed ? timeoutMillis : Mailbox.FOREVER);
        } while (pause.isPending());
        if (typed.isEmpty()) {
            listener.running();
        }
        return typed.poll();
    }

    /** Lets the player read. Nobody reads a replay. */
    void delay(int millis) {
        if (!traveller.isUnderWay() && !autopilot.suspendsBreakpoints()) {
            suspension.idle(null, pause::isPending, millis);
        }
    }
}
