package tadpole.debugger.session;

import java.time.ZonedDateTime;
import java.util.List;
import tadpole.debugger.breakpoints.Breakpoints;
import tadpole.debugger.control.Stepper;
import tadpole.debugger.control.Traps;
import tadpole.debugger.inspect.EditPerformer;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.debugger.profile.CallTree;
import tadpole.debugger.screen.EventConsole;
import tadpole.debugger.story.StoryGauge;
import tadpole.debugger.timeline.Autopilot;
import tadpole.debugger.timeline.EditCarrier;
import tadpole.debugger.timeline.EditTape;
import tadpole.debugger.timeline.History;
import tadpole.debugger.timeline.Traveller;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.CallStack;

/**
 * Makes the parts of one run, and hands each the others that it needs. The VM is made with its host and its hook, and
 * most parts need the VM, so those two reach the rest through the methods below, once the game runs.
 */
final class RunAssembly {
    private final Vm vm;
    private final Autopilot autopilot;
    private final Traveller traveller;
    private final EditTape edits;
    private final TurnReporter turns;
    private final Suspension suspension;
    private final Doorway doorway;
    private final GameOutput output;
    private final GameInput input;
    private final GameRun run;

    private RunAssembly(SessionState session) {
        History history =
                new History(this::vm, session.listener, this::futureDiscarded, session.launch.conditions() != null);
        autopilot = new Autopilot(history, session.listener::caughtUp);
        EventConsole console = new EventConsole(session.launch.display(), new RunTerminal(this::output, this::input));
        DebugHost host =
                new DebugHost(history.recorder(), console, this::output, this::stoppedNanos, autopilot, this::dateRead);
        RunHook hook = new RunHook(this::doorway, !session.launch.debuggerHidden());
        vm = session.game.newVm(session.newOptions(), host, hook);

        CallStack stack = vm.interpreter().stack();
        InspectionTools tools = InspectionTools.of(vm, session.sources);
        DebugLog log = new DebugLog(
                stack, session.sources, history.transcript(), () -> doorway().lastMoment(), session.listener);
        Traps traps = new Traps(vm, hook);
        Stepper stepper = new Stepper(session.sources, traps, session::filters);
        Breakpoints breakpoints =
                new Breakpoints(vm, session.sources, tools.evaluator(), tools.text(), log::breakpointSaid);
        traveller = new Traveller(history, traps, session.listener::searching);
        EditCarrier carrier = new EditCarrier(tools);
        edits = new EditTape(history, new EditPerformer(vm, tools.evaluator()), carrier, traps, log::note);
        StoryGauge gauge = session.launch.conditions() == null ? null : new StoryGauge(tools);
        turns = new TurnReporter(history, carrier, gauge, session.listener::played);
        suspension = new Suspension(session.mailbox, session.listener, tools, history, edits);
        CallTree profile = new CallTree(tools.codeNames(), session.sources, suspension::runningNanos);
        // Those that trap every statement come first, since a method can share its copy of that.
        List.of(stepper, traveller, breakpoints, edits, profile).forEach(traps::register);

        PauseRequest pause = new PauseRequest();
        Instruments instruments = new Instruments(stack, traps, breakpoints, () -> session.breakpoints, profile);
        StopCauses causes =
                new StopCauses(stack, stepper, breakpoints, pause, autopilot, history.recorder(), session::filters);
        SiteVisitor visitor =
                new SiteVisitor(history, edits, traveller, autopilot, causes, instruments, pause, turns, suspension);
        doorway = new Doorway(vm.seal(), tools.evaluator(), traps, visitor);
        output = new GameOutput(doorway, history, traveller, log);
        Player player = new Player(
                autopilot,
                edits,
                session.typed,
                session.listener,
                suspension,
                pause,
                visitor,
                traveller,
                stepper,
                () -> !vm.interpreter().isAtPrompt());
        input = new GameInput(doorway, history.recorder(), player, output, turns);

        RunControls controls = new RunControls(
                new StepCommands(stack, session.sources, stepper, traveller, edits, pause, suspension),
                new TimelineCommands(tools, session::filters, history, traveller, autopilot, causes, suspension),
                instruments,
                new PromptSnapshots(tools, host, history, suspension),
                suspension);
        Opening opening = new Opening(session, vm, autopilot, edits, stepper, instruments);
        run = new GameRun(
                session,
                vm,
                controls,
                opening,
                history,
                traveller,
                autopilot,
                causes,
                turns,
                () -> host.closeFiles(log));
    }

    static GameRun newRun(SessionState session) {
        return new RunAssembly(session).run;
    }

    private Vm vm() {
        return vm;
    }

    private Doorway doorway() {
        return doorway;
    }

    private GameOutput output() {
        return output;
    }

    private GameInput input() {
        return input;
    }

    private long stoppedNanos() {
        return suspension.stoppedNanos();
    }

    private void dateRead(ZonedDateTime date) {
        turns.dateRead(date);
    }

    private void futureDiscarded() {
        autopilot.cancel();
        edits.expectNothing();
        turns.futureDiscarded();
        traveller.abandon();
    }
}
