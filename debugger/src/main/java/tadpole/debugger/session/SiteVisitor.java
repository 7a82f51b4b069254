package tadpole.debugger.session;

import org.jspecify.annotations.Nullable;
import tadpole.debugger.StopReason;
import tadpole.debugger.control.Cause;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.debugger.timeline.Autopilot;
import tadpole.debugger.timeline.EditTape;
import tadpole.debugger.timeline.History;
import tadpole.debugger.timeline.Traveller;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.value.Fault;

/** Gives every part of the debugger its say at a {@link Site}, and stops if one wants to. The VM must be sealed. */
final class SiteVisitor {
    private final History history;
    private final EditTape edits;
    private final Traveller traveller;
    private final Autopilot autopilot;
    private final StopCauses causes;
    private final Instruments instruments;
    private final PauseRequest pause;
    private final TurnReporter turns;
    private final Suspension suspension;
    private Moment lastMoment;

    /** Where a breakpoint last stopped the game in a property without code. */
    private @Nullable Moment lastStopInValue;

    SiteVisitor(
            History history,
            EditTape edits,
            Traveller traveller,
            Autopilot autopilot,
            StopCauses causes,
            Instruments instruments,
            PauseRequest pause,
            TurnReporter turns,
            Suspension suspension) {
        this.history = history;
        this.edits = edits;
        this.traveller = traveller;
        this.autopilot = autopilot;
        this.causes = causes;
        this.instruments = instruments;
        this.pause = pause;
        this.turns = turns;
        this.suspension = suspension;
        lastMoment = history.present();
    }

    Moment lastMoment() {
        return lastMoment;
    }

    void visit(Site site) {
        if (suspension.isTerminated()) {
            return;
        }
        if (site.isPoll()) {
            serveInPassing(site);
        }
        Moment now = history.momentAt(site);
        lastMoment = now;
        Fault fault = site.fault();
        if (fault != null) {
            turns.faulted(now, fault);
        }
        edits.repeat(now, false);
        if (traveller.isUnderWay()) {
            Cause arrival = traveller.visit(now, site);
            if (arrival != null) {
                causes.forgetValues();
                stop(now, onArriving(now, site, arrival));
            }
        } else {
            instruments.passing(site);
            Cause cause = causes.at(site);
            if (cause != null) {
                lastStopInValue = cause.isInValue() ? now : lastStopInValue;
                stop(now, cause);
            }
        }
        if (site.kind() != Site.Kind.TICK) {
            causes.takeReturned();
        }
        edits.repeat(now, true);
    }

    /** A journey that ends at an error, or in a property without code, finds it as the game would by itself. */
    private Cause onArriving(Moment now, Site site, Cause arrival) {
        Cause error = arrival.reason() == StopReason.TRAVEL ? causes.errorAt(site) : null;
        if (error != null) {
            return new Cause(error.reason(), arrival.description() + ". " + error.description());
        }
        boolean wasInValue = now.equals(lastStopInValue);
        return site.kind() == Site.Kind.DISPLAY || (wasInValue && arrival.reason() == StopReason.TRAVEL)
                ? arrival.inValue()
                : arrival;
    }

    private void serveInPassing(Site site) {
        instruments.objectsAreLoaded();
        if (site.kind() == Site.Kind.TICK) {
            history.checkpointIfDue();
        }
        while (!pause.isPending() && !pause.cancelsSearch() && suspension.hasCommands()) {
            suspension.serve(0);
        }
        if (pause.cancelsSearch()) {
            pause.forgetCancellation();
            traveller.cancel();
        }
    }

    private void stop(Moment now, Cause cause) {
        pause.forgetCancellation();
        causes.clearGoals();
        long returned = causes.takeReturned();
        history.transcript().publish();
        if (!autopilot.suspendsBreakpoints()) {
            autopilot.reportIfCaughtUp(false);
        }
        suspension.stop(now, cause, returned);
    }

    void stopIfPausing(Moment now, String description) {
        if (pause.isPending()) {
            stop(now, new Cause(StopReason.PAUSE, description));
        }
    }

    void stopAtPrompt(Moment now, String description) {
        stop(now, new Cause(StopReason.TRAVEL, description));
    }

    void frameExited(Frame caller, boolean byException) {
        instruments.callsEndedFrom(caller.depth() + 1);
        causes.frameExited(caller, byException);
    }

    void breakRequested() {
        if (!traveller.isUnderWay()) {
            causes.breakRequested();
        }
    }
}
