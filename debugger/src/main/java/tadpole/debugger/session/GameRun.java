package tadpole.debugger.session;

import tadpole.debugger.Ending;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.timeline.Autopilot;
import tadpole.debugger.timeline.History;
import tadpole.debugger.timeline.Traveller;
import tadpole.vm.runtime.core.Rewind;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.value.GameFailure;
import tadpole.vm.runtime.value.Halt;

/** The life of one run, on the worker thread: its start, each leg of a journey in time, and its end. */
final class GameRun {
    private final SessionState session;
    private final Vm vm;
    private final RunControls controls;
    private final Opening opening;
    private final History history;
    private final Traveller traveller;
    private final Autopilot autopilot;
    private final StopCauses causes;
    private final TurnReporter turns;
    private final Runnable closeFiles;

    GameRun(
            SessionState session,
            Vm vm,
            RunControls controls,
            Opening opening,
            History history,
            Traveller traveller,
            Autopilot autopilot,
            StopCauses causes,
            TurnReporter turns,
            Runnable closeFiles) {
        this.session = session;
        this.vm = vm;
        this.controls = controls;
        this.opening = opening;
        this.history = history;
        this.traveller = traveller;
        this.autopilot = autopilot;
        this.causes = causes;
        this.turns = turns;
        this.closeFiles = closeFiles;
    }

    RunControls controls() {
        return controls;
    }

    /** Returns when the run has been terminated or replaced. Until then, one that has ended can be travelled. */
    void play(boolean stopOnEntry) {
        session.listener.started();
        session.listener.running();
        vm.seal().runClosed(() -> playLegs(stopOnEntry));
        closeFiles.run();
    }

    private void playLegs(boolean stopOnEntry) {
        Runnable leg = () -> start(stopOnEntry);
        while (!isTerminated()) {
            try {
                finish(endingOf(leg));
            } catch (Rewind rewind) {
                leg = this::resumeElsewhere;
            } catch (Halt halt) {
                // The run was terminated after its game had ended, and has reported that already.
            }
        }
    }

    private boolean isTerminated() {
        return controls.suspension().isTerminated();
    }

    private void start(boolean stopOnEntry) {
        opening.prepare(stopOnEntry);
        vm.run();
    }

    private void resumeElsewhere() {
        causes.clearGoals();
        causes.forgetValues();
        controls.instruments().callsEndedFrom(0);
        vm.resume(traveller.departure());
    }

    private Ending endingOf(Runnable leg) {
        Ending ending = new Ending(Ending.Kind.FINISHED, "The game has ended.");
        try {
            vm.seal().runOpen(leg);
        } catch (Rewind rewind) {
            throw rewind;
        } catch (RuntimeException | OutOfMemoryError failure) {
            String cause = failure instanceof GameFailure ? failure.getMessage() : "the game cannot go on";
            ending = new Ending(Ending.Kind.FAILED, session.launch.image().getFileName() + ": " + cause);
        }
        return isTerminated() ? new Ending(Ending.Kind.TERMINATED, "The game was stopped.") : ending;
    }

    private void finish(Ending ending) {
        controls.instruments().callsEndedFrom(0);
        if (isTerminated()) {
            session.listener.ended(ending);
            return;
        }
        traveller.gameEnded();
        causes.clearGoals();
        history.transcript().publish();
        autopilot.reportIfCaughtUp(true);
        autopilot.cancel();
        session.typed.clear();
        Moment end = history.momentOfEnd();
        turns.ended(end, ending);
        session.listener.ended(ending);
        history.isPast(end);
        controls.suspension().linger(end);
    }
}
