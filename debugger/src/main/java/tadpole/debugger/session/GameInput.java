package tadpole.debugger.session;

import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.InputKind;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.debugger.timeline.Recorder;
import tadpole.vm.runtime.host.Input;

/** Answers the game's requests for input, from the recording or else from the player. */
record GameInput(Doorway doorway, Recorder recorder, Player player, GameOutput output, TurnReporter turns) {
    /** {@code scripted} is the line that a script of the game's has ready, if any. */
    Input read(InputKind kind, int timeoutMillis, @Nullable String scripted) {
        if (!doorway.isGameRunning()) {
            throw new DebugException("The expression asks for input, and was cut off.");
        }
        doorway.visit(Site.INPUT);
        Moment now = doorway.lastMoment();
        boolean isNew = !recorder.isReplaying();
        // The wait comes before the recording of its answer, since edits made meanwhile record things of their own.
        Input live = isNew ? doorway.await(() -> await(kind, now, timeoutMillis, scripted)) : Input.TIMEOUT;
        Input input = recorder.value("input", Input.class, () -> live);
        InputKind taken = input.kind() == Input.Kind.TIMEOUT ? InputKind.TIMEOUT : kind;
        output.record(now, new ScreenEvent.Typed(taken, input.text()));
        if (isNew && taken == InputKind.LINE) {
            doorway.idle(() -> turns.began(now, scripted != null));
        }
        return input;
    }

    private Input await(InputKind kind, Moment now, int timeoutMillis, @Nullable String scripted) {
        if (kind == InputKind.LINE) {
            turns.prompted(now, false);
        }
        Input input = player.await(kind, now, timeoutMillis, scripted);
        if (kind == InputKind.LINE && input.kind() != Input.Kind.TIMEOUT) {
            turns.prompted(now, true);
        }
        return input;
    }

    void delay(int millis) {
        if (doorway.isGameRunning()) {
            doorway.idle(() -> player.delay(millis));
        }
    }
}
