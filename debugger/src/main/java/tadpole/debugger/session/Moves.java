package tadpole.debugger.session;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StepKind;
import tadpole.debugger.StopReason;
import tadpole.debugger.control.Cause;
import tadpole.debugger.control.Site;
import tadpole.debugger.inspect.Inspector;
import tadpole.debugger.timeline.Moment;
import tadpole.debugger.timeline.Search;
import tadpole.debugger.timeline.StatementSearch;
import tadpole.debugger.timeline.WriteSearch;
import tadpole.vm.runtime.core.Rewind;
import tadpole.vm.runtime.core.interpreter.CallStack;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Jump;
import tadpole.vm.runtime.core.interpreter.Method;

/** The commands that move a run, forwards and backwards. */
record Moves(GameRun run, SessionState session) {
    private CallStack stack() {
        return run.vm.interpreter().stack();
    }

    void step(StepKind kind) {
        Frame frame = stack().innermost();
        if (run.suspension.isStopped()) {
            if (frame != null) {
                run.stepper.step(kind, frame);
            }
            run.suspension.resume();
        }
    }

    void runTo(SourceLocation location) {
        SourceLocation destination = session.sources.nearestCode(location);
        if (destination != null && !run.traveller.isUnderWay()) {
            run.stepper.stopAt(destination);
            run.suspension.resume();
        }
    }

    void setNextStatement(SourceLocation location) {
        Frame frame = stack().top();
        Moment now = run.suspension.moment();
        int offset = frame.isNative() ? -1 : session.sources.offsetOf(frame.method(), location);
        if (now == null || offset < 0) {
            throw new DebugException(
                    "The next statement must be in the innermost method, which " + location + " is not.");
        }
        run.suspension.depart(() -> {
            run.stepper.stopAtNextStatement(StopReason.STEP);
            run.history.edit(
                    now,
                    () -> {
                        throw new Jump(offset);
                    },
                    true);
        });
    }

    void pause() {
        if (run.traveller.isUnderWay()) {
            run.cancelSearch();
        } else if (!run.suspension.isStopped()) {
            run.requestPause();
        }
    }

    void inputTyped() {
        Moment now = run.suspension.moment();
        if (now != null && run.suspension.isStopped() && run.history.isPast(now)) {
            run.history.branchAt(now);
            run.suspension.resume();
        }
    }

    void branchHere() {
        Moment now = run.suspension.moment();
        if (now != null && run.suspension.isStopped()) {
            run.history.branchAt(now);
        }
    }

    void stepBack(StepKind kind) {
        search(new StatementSearch(kind, stack(), session.sources, session.filters.skippedFiles()));
    }

    void reverseContinue() {
        search(new BreakpointSearch(run));
    }

    void goToLastWrite(Inspector.Subject subject) {
        search(new WriteSearch(run.vm, run.lenses.text(), subject.name(), subject.storage()));
    }

    void goToEvent(int event) {
        goTo(run.history.transcript().momentOf(event), "Moved along the timeline");
    }

    void goToPresent() {
        Moment now = run.suspension.moment();
        if (now != null) {
            run.history.isPast(now);
            goTo(run.history.present(), "Back in the present");
        }
    }

    private void goTo(@Nullable Moment destination, String description) {
        if (destination != null) {
            travel(now -> run.traveller.goTo(now, destination, new Cause(StopReason.TRAVEL, description)));
        }
    }

    private void search(Search search) {
        travel(now -> run.traveller.searchBack(now, search));
    }

    private void travel(Function<Moment, Rewind> journey) {
        Moment now = run.suspension.moment();
        if (now != null && run.traveller.canTravel()) {
            run.suspension.depart(() -> {
                throw journey.apply(now);
            });
        }
    }

    /** The breakpoints have their traps in place at all times. */
    private record BreakpointSearch(GameRun run) implements Search {
        @Override
        public void addTraps(Method method) {}

        @Override
        public @Nullable Finding visit(Moment now, Site site) {
            Cause cause = run.breakpointOrErrorAt(site, false);
            return cause == null ? null : new Finding(now, cause);
        }

        @Override
        public String failure() {
            return "No breakpoint was passed before this";
        }
    }
}
