package tadpole.debugger.session;

import java.io.IOException;
import tadpole.debugger.DebugException;
import tadpole.debugger.InputKind;
import tadpole.debugger.Snapshot;
import tadpole.debugger.fork.GameState;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.debugger.timeline.History;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.intrinsics.console.InputFunctions;

/** Takes snapshots of the author's run, for forks to go on from. */
record PromptSnapshots(InspectionTools tools, DebugHost host, History history, Suspension suspension) {
    Snapshot take() {
        if (!isAtPrompt()) {
            throw new DebugException("Commands can be tried only where the game waits for a command or a key.");
        }
        return takeAnywhere();
    }

    /** In the middle of a turn, the snapshot can only be read. */
    Snapshot takeAnywhere() {
        Vm vm = tools.vm();
        Moment now = suspension.moment();
        tools.evaluator().endTrial();
        try {
            InputKind awaited = !isAtPrompt() ? null : InputFunctions.awaitsLine(vm) ? InputKind.LINE : InputKind.KEY;
            return new GameState(vm.checkpoint(), host.worldForForks(now != null && history.isPast(now)), awaited);
        } catch (IOException e) {
            throw new DebugException("The game's files cannot be copied: " + e.getMessage());
        }
    }

    private boolean isAtPrompt() {
        Moment now = suspension.moment();
        return now != null
                && now.kind() == Site.Kind.INPUT
                && tools.vm().interpreter().isAtPrompt();
    }
}
