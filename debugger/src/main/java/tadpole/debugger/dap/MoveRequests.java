package tadpole.debugger.dap;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static tadpole.debugger.client.Answers.await;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.GotoArguments;
import org.eclipse.lsp4j.debug.GotoTarget;
import org.eclipse.lsp4j.debug.GotoTargetsArguments;
import org.eclipse.lsp4j.debug.GotoTargetsResponse;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ReverseContinueArguments;
import org.eclipse.lsp4j.debug.StepBackArguments;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.SteppingGranularity;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StepKind;
import tadpole.debugger.StopId;

/** Runs, steps, pauses and jumps, forwards and backwards. */
final class MoveRequests {
    private final Editor editor;
    private final Debuggee debuggee;
    private final RunEvents events;

    /** A target's ID is its place here, counted from 1. */
    private final List<SourceLocation> targets = new ArrayList<>();

    MoveRequests(Editor editor, Debuggee debuggee, RunEvents events) {
        this.editor = editor;
        this.debuggee = debuggee;
        this.events = events;
    }

    @JsonRequest("continue")
    CompletableFuture<ContinueResponse> resume(@Nullable ContinueArguments arguments) {
        debuggee.session().resume();
        events.moveRequested(false);
        var response = new ContinueResponse();
        response.setAllThreadsContinued(true);
        return completedFuture(response);
    }

    @JsonRequest
    CompletableFuture<Void> pause(@Nullable PauseArguments arguments) {
        debuggee.session().pause();
        return completedFuture(null);
    }

    @JsonRequest
    CompletableFuture<Void> next(NextArguments arguments) {
        return step(kindOf(arguments.getGranularity(), StepKind.OVER));
    }

    @JsonRequest
    CompletableFuture<Void> stepIn(StepInArguments arguments) {
        Integer target = arguments.getTargetId();
        if (target == null) {
            return step(kindOf(arguments.getGranularity(), StepKind.INTO));
        }
        StopId stop = debuggee.stop().id();
        return move(() -> await(debuggee.session().stopDetails().stepInto(stop, target)));
    }

    @JsonRequest
    CompletableFuture<Void> stepOut(StepOutArguments arguments) {
        return step(StepKind.OUT);
    }

    private CompletableFuture<Void> step(StepKind kind) {
        debuggee.stop();
        return move(() -> debuggee.session().step(kind));
    }

    @JsonRequest
    CompletableFuture<Void> stepBack(StepBackArguments arguments) {
        debuggee.standstill();
        return move(() -> debuggee.session().timeline().stepBack(kindOf(arguments.getGranularity(), StepKind.OVER)));
    }

    @JsonRequest
    CompletableFuture<Void> reverseContinue(@Nullable ReverseContinueArguments arguments) {
        debuggee.standstill();
        return move(debuggee.session().timeline()::reverseContinue);
    }

    private CompletableFuture<Void> move(Runnable command) {
        command.run();
        events.moveRequested(false);
        return completedFuture(null);
    }

    private static StepKind kindOf(@Nullable SteppingGranularity granularity, StepKind byStatement) {
        return granularity == SteppingGranularity.INSTRUCTION ? StepKind.INSTRUCTION : byStatement;
    }

    @JsonRequest
    CompletableFuture<GotoTargetsResponse> gotoTargets(GotoTargetsArguments arguments) {
        SourceLocation location = editor.locationAt(debuggee.fileOf(arguments.getSource()), arguments.getLine());
        targets.add(location);
        var target = new GotoTarget();
        target.setId(targets.size());
        target.setLabel(location.toString());
        target.setLine(arguments.getLine());
        var response = new GotoTargetsResponse();
        response.setTargets(new GotoTarget[] {target});
        return completedFuture(response);
    }

    @JsonRequest("goto")
    CompletableFuture<Void> jump(GotoArguments arguments) {
        int id = arguments.getTargetId();
        if (id < 1 || id > targets.size()) {
            throw new DebugException("There is no target " + id + ".");
        }
        await(debuggee.session().setNextStatement(debuggee.stop().id(), targets.get(id - 1)));
        events.moveRequested(true);
        return completedFuture(null);
    }
}
