package tadpole.debugger.session;

import java.util.List;
import java.util.Objects;
import tadpole.debugger.Recording;
import tadpole.debugger.control.Stepper;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.timeline.Autopilot;
import tadpole.debugger.timeline.EditTape;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.intrinsics.console.Scripts;
import tadpole.vm.runtime.value.Value;

/** Sets a run up as its launch asks: with a route, an earlier run or a script to play, the profiler, and a stop on entry. */
record Opening(
        SessionState session, Vm vm, Autopilot autopilot, EditTape edits, Stepper stepper, Instruments instruments) {

    void prepare(boolean stopOnEntry) {
        Recording earlier = session.launch.recording();
        boolean isFirst = session.runsStarted++ == 0;
        if (session.route != null) {
            autopilot.play(session.route);
            beginOpening();
        } else if (isFirst && earlier != null) {
            autopilot.catchUpWith(earlier);
            beginOpening();
        } else if (session.launch.replay() != null) {
            // The game takes a command script's lines for typed ones, and its dialogs for the client's.
            List<String> commands = Scripts.commandsOf(vm, session.launch.replay());
            vm.options().replay = commands == null ? session.launch.replay() : null;
            autopilot.playLines(commands == null ? List.of() : commands);
        }
        if (session.profiling) {
            instruments.startProfile();
        }
        if (stopOnEntry) {
            long main = vm.program().names().valueOf("main");
            stepper.stopOnEntering(
                    Value.tag(main) == Value.FUNCTION ? Value.payload(main) : session.image.entryPoint());
        }
    }

    private void beginOpening() {
        edits.prepareFor(Objects.requireNonNull(autopilot.nextMove()), Moment.startOfTick(0));
    }
}
