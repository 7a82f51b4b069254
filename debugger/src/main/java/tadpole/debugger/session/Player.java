package tadpole.debugger.session;

import java.util.Queue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugListener;
import tadpole.debugger.InputKind;
import tadpole.debugger.Move;
import tadpole.debugger.control.Stepper;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.timeline.Autopilot;
import tadpole.debugger.timeline.EditTape;
import tadpole.debugger.timeline.Traveller;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.Input;

/**
 * Waits for whoever plays: the autopilot while it has input, and then the client.
 *
 * @param typed what the client has sent and the game has not asked for yet
 */
record Player(
        Autopilot autopilot,
        EditTape edits,
        Queue<String> typed,
        DebugListener listener,
        Suspension suspension,
        PauseRequest pause,
        SiteVisitor visitor,
        Traveller traveller,
        Stepper stepper,
        BooleanSupplier isInDialog) {

    /** {@code scripted} is the line that a script of the game's has ready, if any. */
    Input await(InputKind kind, Moment now, int timeoutMillis, @Nullable String scripted) {
        boolean timed = timeoutMillis != HostConsole.NO_TIMEOUT;
        if (autopilot.timesOut(timeoutMillis)) {
            return Input.TIMEOUT;
        } else if (scripted != null && !autopilot.isTypedOver(now) && autopilot.yieldsToScript()) {
            return new Input(Input.Kind.SCRIPTED, scripted);
        }
        String text = fromAutopilot(kind, now);
        if (text == null) {
            text = fromClient(kind, now, timed ? timeoutMillis : Mailbox.FOREVER);
        } else if (text.equals(scripted)) {
            return new Input(Input.Kind.SCRIPTED, text);
        }
        return text == null ? Input.TIMEOUT : kind == InputKind.KEY ? Input.ofKey(text) : Input.of(text);
    }

    private @Nullable String fromAutopilot(InputKind kind, Moment now) {
        String answer = kind == InputKind.LINE && isInDialog.getAsBoolean() ? autopilot.answerAsLine() : null;
        answer = answer != null ? answer : autopilot.answer(kind);
        boolean takesNextMove = kind == InputKind.LINE || (kind != InputKind.KEY && autopilot.answersWithNextMove());
        if (answer != null || !takesNextMove) {
            return answer;
        } else if (autopilot.stopsHere()) {
            visitor.stopAtPrompt(now, "Stopped before this turn's command");
        }

        Move move = autopilot.nextMove();
        if (move == null) {
            return null;
        }
        edits.prepareFor(move, now);
        return move.command();
    }

    /** Null after a timeout. */
    private @Nullable String fromClient(InputKind kind, Moment now, long timeoutMillis) {
        autopilot.handOver();
        int routes = autopilot.routesGiven();
        BooleanSupplier hasRoute = () -> autopilot.routesGiven() != routes;
        do {
            visitor.stopIfPausing(now, "Paused while the game waits for input");
            if (!typed.isEmpty() || hasRoute.getAsBoolean()) {
                break;
            }
            listener.inputRequested(kind);
            if (stepper.isStepping()) {
                listener.stepAwaitsInput();
            }
            suspension.idle(now, () -> !typed.isEmpty() || hasRoute.getAsBoolean() || pause.isPending(), timeoutMillis);
        } while (pause.isPending());
        if (typed.isEmpty()) {
            listener.running();
        }
        if (typed.isEmpty() && hasRoute.getAsBoolean()) {
            String text = fromAutopilot(kind, now);
            return text != null ? text : fromClient(kind, now, timeoutMillis);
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
