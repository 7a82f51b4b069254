package tadpole.debugger.transcript;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Conditions;
import tadpole.debugger.DebugException;
import tadpole.debugger.InputKind;
import tadpole.debugger.Move;
import tadpole.debugger.Reply;
import tadpole.debugger.edit.Edit;
import tadpole.debugger.edit.Target;
import tadpole.debugger.inspect.EditPerformer;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.debugger.moment.Moment;
import tadpole.vm.runtime.core.Checkpoint;
import tadpole.vm.runtime.core.Rewind;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.core.interpreter.DebugHook;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.host.HostFiles;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.GameFailure;
import tadpole.vm.runtime.value.Halt;
import tadpole.vm.runtime.value.Value;

/** A VM that plays moves in the fixed world of a test. One thread uses it at a time. */
final class MovePlayer implements MoveConsole.Owner, DebugHook {
    /** Whoever set the game going. */
    interface Watcher {
        /** Called often. It ends the game by throwing a {@link GameFailure}. */
        void poll();

        /** The VM waits for the next move, unless the game is over. */
        void turnEnded(String text, Reply.Sequel sequel, String problem);

        /** The VM waits for a move, and there is none. */
        default void ranOut() {}
    }

    final Vm vm;
    final FixedHost host;
    final InspectionTools tools;
    private final MoveConsole console;
    private final boolean isDebugged;
    private final @Nullable Coverage coverage;
    private @Nullable Watcher watcher;
    private String problem = "";

    MovePlayer(
            TestedGame game, Conditions conditions, VmOptions options, HostFiles files, @Nullable Coverage coverage) {
        this.coverage = coverage;
        isDebugged = conditions.player() != Conditions.Player.SCRIPT;
        console = new MoveConsole(this, conditions.player());
        host = new FixedHost(console, files);
        vm = game.loaded().newVm(options, host, this);
        tools = InspectionTools.of(vm, game.sources());
    }

    /**
     * Plays from a checkpoint at a prompt or, on a new VM, from the start. A watcher that wants the VM again leaves it with a
     * {@link Rewind} when it has run out of moves; otherwise the game ends there.
     *
     * @return why the game could not go on, or null
     */
    @Nullable
    String play(@Nullable Checkpoint from, List<Move> moves, Watcher newWatcher) {
        watcher = newWatcher;
        problem = "";
        console.begin(moves);
        String failure = null;
        try {
            if (from == null) {
                vm.run();
            } else {
                vm.resume(from);
            }
        } catch (Rewind left) {
            return null;
        } catch (GameFailure e) {
            failure = String.valueOf(e.getMessage());
        }
        String text = console.unfinishedText();
        if (text != null) {
            newWatcher.turnEnded(
                    text,
                    failure != null ? Reply.Sequel.FAILED : Reply.Sequel.ENDED,
                    failure != null ? "The game cannot go on: " + failure : problem);
        }
        return failure;
    }

    private Watcher watcher() {
        return Objects.requireNonNull(watcher);
    }

    @Override
    public void turnBegins(Move move) {
        if (move.date() != null) {
            host.setClock(new FixedHost.Clock(move.date(), host.clock().micros()));
        }
        for (String expression : move.setUp()) {
            int depth = vm.interpreter().stack().top().depth();
            try {
                new EditPerformer(vm, tools.evaluator())
                        .perform(new Edit(Moment.startOfTick(0), depth, new Target.Nothing(), expression));
            } catch (DebugException e) {
                problem = "Your edit " + expression + " could not be repeated: " + e.getMessage();
            }
        }
    }

    @Override
    public void turnEnded(String text) {
        watcher().turnEnded(text, Reply.Sequel.PROMPT, problem);
        problem = "";
    }

    @Override
    public RuntimeException outOfMoves(InputKind wanted) {
        if (wanted != InputKind.KEY) {
            watcher().ranOut();
        }
        return new Halt();
    }

    @Override
    public void delay(int millis) {
        host.pass(millis);
    }

    /** As when the moves were played, since the game can ask. A request to stop goes unheard. */
    @Override
    public boolean isPresent() {
        return isDebugged;
    }

    @Override
    public void faulted(Fault fault) {
        if (tools.evaluator().isActive()) {
            tools.evaluator().faulted(fault);
        } else if (problem.isEmpty()) {
            problem = "Run-time error: " + fault.describe();
        }
    }

    @Override
    public void methodDecoded(Method method) {
        if (coverage != null) {
            method.trapStatements();
        }
    }

    @Override
    public void trapped(Frame frame) {
        if (coverage != null) {
            coverage.reached(frame);
        }
    }

    @Override
    public void displaying(long definer, int property) {
        if (coverage != null) {
            coverage.displayed(Value.payload(definer), property);
        }
    }

    @Override
    public void betweenInstructions() {
        poll();
    }

    @Override
    public void poll() {
        if (tools.evaluator().isActive()) {
            tools.evaluator().poll();
        } else {
            watcher().poll();
        }
    }
}
