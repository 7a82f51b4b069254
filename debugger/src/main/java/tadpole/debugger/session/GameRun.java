package tadpole.debugger.session;

import java.time.Instant;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Ending;
import tadpole.debugger.Launch;
import tadpole.debugger.LogEntry;
import tadpole.debugger.Profiler;
import tadpole.debugger.Recording;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StopReason;
import tadpole.debugger.breakpoints.Breakpoints;
import tadpole.debugger.control.Cause;
import tadpole.debugger.control.Site;
import tadpole.debugger.control.Stepper;
import tadpole.debugger.control.Traps;
import tadpole.debugger.inspect.ChangeTracker;
import tadpole.debugger.inspect.CodeNames;
import tadpole.debugger.inspect.Evaluator;
import tadpole.debugger.inspect.Lenses;
import tadpole.debugger.inspect.ValueText;
import tadpole.debugger.profile.CallTree;
import tadpole.debugger.timeline.Autopilot;
import tadpole.debugger.timeline.History;
import tadpole.debugger.timeline.Moment;
import tadpole.debugger.timeline.Traveller;
import tadpole.vm.make.OnDemandCompiler;
import tadpole.vm.runtime.core.Rewind;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.intrinsics.console.Scripts;
import tadpole.vm.runtime.value.GameFailure;
import tadpole.vm.runtime.value.Halt;
import tadpole.vm.runtime.value.Value;

/** One run of the game, on the worker thread: its parts, and the decision at each {@link Site} whether to stop. */
final class GameRun {
    /** How far a request to pause has come. */
    private enum Pause {
        NONE,
        REQUESTED,
        AWAITING_STATEMENT
    }

    final Vm vm;
    final Lenses lenses;
    final Traps traps;
    final Stepper stepper;
    final History history;
    final Traveller traveller;
    final CallTree profile;
    final Suspension suspension;
    final Moves moves;
    final Autopilot autopilot = new Autopilot();

    private final SessionState session;
    private final DebugHost host;
    private final Breakpoints breakpoints;

    private Moment lastMoment;
    private Pause pause = Pause.NONE;
    private boolean cancelling;
    private boolean objectsLoaded;

    /** What the call that a step has just left gave back, until the next site. */
    long returned = Value.EMPTY;

    GameRun(SessionState session) {
        this.session = session;
        history = new History(this::vm, session.listener, this::futureDiscarded);
        host = new DebugHost(session, this, history.recorder());
        RunHook hook = new RunHook(this, !session.launch.debuggerHidden());
        vm = session.game.newVm(optionsFor(session.launch), host, hook);
        CodeNames codeNames = new CodeNames(vm);
        ValueText text = new ValueText(vm, codeNames);
        Evaluator evaluator = new Evaluator(vm, text, history.recorder()::setSealed);
        lenses = new Lenses(vm, session.sources, codeNames, text, evaluator, new ChangeTracker());
        traps = new Traps(vm, hook);
        stepper = new Stepper(session.sources, traps, () -> session.filters);
        breakpoints = new Breakpoints(vm, session.sources, evaluator, text, this::note);
        traveller = new Traveller(history, traps, session.listener::searching);
        suspension = new Suspension(session, lenses, history);
        profile = new CallTree(lenses, suspension::runningNanos);
        moves = new Moves(this, session);
        lastMoment = history.present();
        // Those that trap every statement come first, since a method can share its copy of that.
        List.of(stepper, traveller, breakpoints, history, profile).forEach(traps::register);
    }

    private Vm vm() {
        return vm;
    }

    private static VmOptions optionsFor(Launch launch) {
        VmOptions options = new VmOptions(launch.image());
        options.workingFolder = launch.folder();
        options.resourceFolder = launch.resourceFolder();
        options.compiler = new OnDemandCompiler();
        options.arguments = launch.arguments();
        options.unseeded = launch.unseeded();
        return options;
    }

    /** Returns when the run has been terminated or replaced. Until then, one that has ended can be travelled. */
    void play(boolean stopOnEntry) {
        session.listener.started();
        session.listener.running();
        Runnable leg = () -> start(stopOnEntry);
        while (!suspension.isTerminated()) {
            try {
                finish(endingOf(leg));
            } catch (Rewind rewind) {
                leg = this::resumeElsewhere;
            } catch (Halt halt) {
                // The run was terminated after its game had ended, and has reported that already.
            }
        }
        host.closeFiles();
    }

    private void start(boolean stopOnEntry) {
        Recording earlier = session.launch.recording();
        if (session.runsStarted++ == 0 && earlier != null) {
            autopilot.catchUpWith(earlier);
        } else if (session.launch.replay() != null) {
            // Typed by the debugger, a script's commands are turns on the timeline. Only the VM plays other events.
            List<String> commands = Scripts.commandsOf(vm, session.launch.replay());
            vm.options().replay = commands == null ? session.launch.replay() : null;
            autopilot.playLines(commands == null ? List.of() : commands);
        }
        if (session.profiling) {
            startProfile();
        }
        if (stopOnEntry) {
            long main = vm.program().names().valueOf("main");
            stepper.stopOnEntering(
                    Value.tag(main) == Value.FUNCTION ? Value.payload(main) : session.image.entryPoint());
        }
        vm.run();
    }

    private void resumeElsewhere() {
        pause = Pause.NONE;
        stepper.clearGoal();
        profile.closeFrom(0);
        breakpoints.forgetValues();
        vm.resume(traveller.departure());
    }

    private Ending endingOf(Runnable leg) {
        Ending ending = new Ending(Ending.Kind.FINISHED, "The game has ended.");
        try {
            leg.run();
        } catch (Rewind rewind) {
            throw rewind;
        } catch (RuntimeException | OutOfMemoryError failure) {
            String cause = failure instanceof GameFailure ? failure.getMessage() : "the game cannot go on";
            ending = new Ending(Ending.Kind.FAILED, session.launch.image().getFileName() + ": " + cause);
        }
        return suspension.isTerminated() ? new Ending(Ending.Kind.TERMINATED, "The game was stopped.") : ending;
    }

    private void finish(Ending ending) {
        profile.closeFrom(0);
        if (suspension.isTerminated()) {
            session.listener.ended(ending);
            return;
        }
        traveller.gameEnded();
        stepper.clearGoal();
        history.transcript().publish();
        reportCatchingUp(true);
        session.typed.clear();
        session.listener.ended(ending);
        Moment end = history.momentOfEnd();
        history.isPast(end);
        suspension.linger(end);
    }

    /** Gives every part of the debugger its say at a site, and stops if one wants to. */
    Moment visit(Site site) {
        if (lenses.evaluator().isActive() || suspension.isTerminated()) {
            return lastMoment;
        }
        if (site.kind() == Site.Kind.TICK || site.kind() == Site.Kind.LONG_INTRINSIC) {
            serveInPassing(site);
        }
        Moment now = history.momentAt(site);
        lastMoment = now;
        history.replayEdits(now, false);
        boolean travelling = traveller.isUnderWay();
        Cause cause = travelling ? traveller.visit(now, site) : causeAt(site);
        if (cause != null) {
            if (travelling) {
                breakpoints.forgetValues();
            }
            stop(now, cause);
        }
        returned = site.kind() == Site.Kind.TICK ? returned : Value.EMPTY;
        history.replayEdits(now, true);
        return now;
    }

    private void serveInPassing(Site site) {
        if (!objectsLoaded) {
            objectsLoaded = true;
            armBreakpoints();
        }
        if (site.kind() == Site.Kind.TICK) {
            history.checkpointIfDue();
        }
        while (pause == Pause.NONE && !cancelling && !session.mailbox.isEmpty()) {
            suspension.serve(0);
        }
        if (cancelling) {
            cancelling = false;
            traveller.cancel();
        }
    }

    private @Nullable Cause causeAt(Site site) {
        Frame frame = vm.interpreter().stack().innermost();
        if (site.kind() == Site.Kind.TICK || site.kind() == Site.Kind.LONG_INTRINSIC) {
            return frame == null ? null : advancePause();
        }
        StopReason goal = null;
        if (frame != null && site.kind() == Site.Kind.TRAP) {
            profile.trapped(frame);
            goal = stepper.reasonToStop(frame);
        }
        Cause cause = autopilot.suspendsBreakpoints() ? null : breakpointOrErrorAt(site, true);
        return goal != null && (cause == null || goal == StopReason.DEBUG_BREAK) ? Cause.of(goal) : cause;
    }

    /** A pause waits one poll for a statement. If none comes, this is an empty loop, an intrinsic or a release image. */
    private @Nullable Cause advancePause() {
        if (pause == Pause.REQUESTED) {
            pause = Pause.AWAITING_STATEMENT;
            stepper.stopAtNextStatement(StopReason.PAUSE);
            return null;
        }
        return pause == Pause.NONE ? null : Cause.of(StopReason.PAUSE);
    }

    @Nullable
    Cause breakpointOrErrorAt(Site site, boolean forwards) {
        if (site.fault() != null && session.filters.stopOnErrors()) {
            return new Cause(StopReason.ERROR, "Run-time error: " + site.fault().describe());
        }
        return breakpoints.check(site, forwards);
    }

    private void stop(Moment now, Cause cause) {
        pause = Pause.NONE;
        cancelling = false;
        stepper.clearGoal();
        long result = returned;
        returned = Value.EMPTY;
        history.transcript().publish();
        if (!autopilot.suspendsBreakpoints()) {
            reportCatchingUp(false);
        }
        suspension.stop(now, cause, result);
    }

    void stopIfPausing(Moment now, String description) {
        if (isPausing()) {
            stop(now, new Cause(StopReason.PAUSE, description));
        }
    }

    boolean isPausing() {
        return pause != Pause.NONE;
    }

    void requestPause() {
        pause = pause == Pause.NONE ? Pause.REQUESTED : pause;
    }

    void cancelSearch() {
        cancelling = true;
    }

    void reportCatchingUp(boolean gameEnded) {
        Recording.Comparison comparison = autopilot.finish(history, gameEnded);
        if (comparison != null) {
            session.listener.caughtUp(comparison);
        }
    }

    private void futureDiscarded() {
        autopilot.cancel();
        traveller.abandon();
    }

    /** Adds to the transcript. A stop here comes after the event, so that the author sees the text that it is for. */
    void record(Site site, IntFunction<Object> contentOfEvent) {
        if (!history.recorder().isSealed()) {
            Object content = contentOfEvent.apply(history.transcript().nextEvent());
            record(lenses.evaluator().isActive() ? lastMoment : history.momentAfterEvent(site), content);
            visit(site);
        }
    }

    void record(Moment moment, Object content) {
        history.transcript().add(moment, content);
        if (!traveller.isUnderWay()) {
            history.transcript().publish();
        }
    }

    /** Logs a message of the debugger's own, which is no part of the run. */
    void note(String message) {
        session.listener.logged(new LogEntry(Instant.now(), message, location(), -1));
    }

    @Nullable
    SourceLocation location() {
        Frame frame = vm.interpreter().stack().innermost();
        return frame == null ? null : session.sources.locationOf(frame);
    }

    void armBreakpoints() {
        if (objectsLoaded) {
            breakpoints.replace(session.breakpoints);
            traps.refresh();
        }
    }

    void startProfile() {
        profile.begin();
        traps.refresh();
    }

    Profiler.Node finishProfile() {
        Profiler.Node root = profile.finish();
        traps.refresh();
        return root;
    }
}
