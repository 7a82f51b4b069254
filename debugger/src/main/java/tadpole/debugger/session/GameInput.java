package tadpole.debugger.session;

import tadpole.debugger.DebugException;
import tadpole.debugger.InputKind;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.debugger.timeline.Recorder;
import tadpole.vm.runtime.host.Input;

/** Answers the game's requests for input, from the recording or else from the player. */
record GameInput(Doorway doorway, Recorder recorder, Player player, GameOutput output) {
    Input read(InputKind kind, int timeoutMillis) {
        if (!doorway.isGameRunning()) {
            throw new DebugException("The expression asks for input, and was cut off.");
        }
        doorway.visit(Site.INPUT);
        Moment now = doorway.lastMoment();
        // The wait comes before the recording of its answer, since edits made meanwhile record things of their own.
        String text = recorder.isReplaying() ? null : doorway.await(() -> player.await(kind, now, timeoutMillis));
        Input input = recorder.value(
                "input",
                Input.class,
                () -> text == null ? Input.TIMEOUT : kind == InputKind.KEY ? Input.ofKey(text) : Input.of(text));
        output.record(
                now, new ScreenEvent.Typed(input.kind() == Input.Kind.TEXT ? kind : InputKind.TIMEOUT, input.text()));
        return input;
    }

    void delay(int millis) {
        if (doorway.isGameRunning()) {
            doorway.idle(() -> player.delay(millis));
        }
    }
}
