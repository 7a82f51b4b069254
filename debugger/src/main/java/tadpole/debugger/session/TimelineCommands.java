package tadpole.debugger.session;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Filters;
import tadpole.debugger.Recording;
import tadpole.debugger.Route;
import tadpole.debugger.StepKind;
import tadpole.debugger.StopReason;
import tadpole.debugger.Timeline;
import tadpole.debugger.control.Cause;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.debugger.inspect.Inspector;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.debugger.story.Bookkeeping;
import tadpole.debugger.timeline.Autopilot;
import tadpole.debugger.timeline.Excerpt;
import tadpole.debugger.timeline.Excerpts;
import tadpole.debugger.timeline.History;
import tadpole.debugger.timeline.Search;
import tadpole.debugger.timeline.StatementSearch;
import tadpole.debugger.timeline.Traveller;
import tadpole.debugger.timeline.WriteSearch;
import tadpole.vm.runtime.core.Rewind;
import tadpole.vm.runtime.core.interpreter.Method;

/** The commands that move a run along its timeline, branch it, or ask what is on it. */
record TimelineCommands(
        InspectionTools tools,
        Supplier<Filters> filters,
        History history,
        Traveller traveller,
        Autopilot autopilot,
        StopCauses causes,
        Suspension suspension) {

    List<Timeline.Turn> turns() {
        return history.transcript().turns();
    }

    Recording recording() {
        return history.recording(suspension.isMidTurn());
    }

    Excerpt excerpt(int firstTurn, int lastTurn) {
        Moment now = suspension.moment();
        history.isPast(now != null ? now : history.momentAt(Site.TICK));
        return Excerpts.of(history, firstTurn, lastTurn);
    }

    void inputTyped() {
        Moment now = suspension.moment();
        if (now != null && suspension.isStopped() && history.isPast(now)) {
            history.branchAt(now);
            autopilot.typeOver(now);
            suspension.resume();
        }
    }

    void play(Route route) {
        branchHere();
        autopilot.play(route);
        suspension.resume();
    }

    void branchHere() {
        Moment now = suspension.moment();
        if (now != null && suspension.isStopped()) {
            history.branchAt(now);
        }
    }

    void stepBack(StepKind kind) {
        search(new StatementSearch(
                kind,
                tools.vm().interpreter().stack(),
                tools.sources(),
                filters.get().skippedFiles()));
    }

    void reverseContinue() {
        search(new BreakpointSearch(causes));
    }

    void goToLastWrite(Inspector.Subject subject) {
        var bookkeeping = new Bookkeeping(tools.vm());
        // Within a trial, its move is what gave the value that the author sees.
        BooleanSupplier isPassedOver = bookkeeping.isWithinTrial() ? () -> false : bookkeeping::isMakingTrialMove;
        search(new WriteSearch(tools.vm(), tools.text(), subject.name(), subject.storage(), isPassedOver));
    }

    void goToEvent(int event) {
        goTo(history.transcript().momentOf(event), "Moved along the timeline");
    }

    void goToPresent() {
        Moment now = suspension.moment();
        if (now != null) {
            history.isPast(now);
            goTo(history.present(), "Back in the present");
        }
    }

    void goTo(@Nullable Moment destination, String description) {
        if (destination != null) {
            travel(now -> traveller.goTo(now, destination, new Cause(StopReason.TRAVEL, description)));
        }
    }

    private void search(Search search) {
        travel(now -> traveller.searchBack(now, search));
    }

    private void travel(Function<Moment, Rewind> journey) {
        Moment now = suspension.moment();
        if (now != null && traveller.canTravel()) {
            suspension.depart(() -> {
                throw journey.apply(now);
            });
        }
    }

    /** The breakpoints have their traps in place at all times. */
    private record BreakpointSearch(StopCauses causes) implements Search {
        @Override
        public void addTraps(Method method) {}

        @Override
        public @Nullable Finding visit(Moment now, Site site) {
            Cause cause = causes.breakpointOrErrorAt(site, false);
            return cause == null ? null : new Finding(now, cause);
        }

        @Override
        public String failure() {
            return "No breakpoint was passed before this";
        }
    }
}
