package tadpole.debugger.released;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.BreakpointStatus;
import tadpole.debugger.Browser;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Evaluation;
import tadpole.debugger.Filters;
import tadpole.debugger.FrameView;
import tadpole.debugger.GameInfo;
import tadpole.debugger.Profiler;
import tadpole.debugger.Recording;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StepKind;
import tadpole.debugger.StopId;
import tadpole.debugger.Timeline;
import tadpole.debugger.VariableHandle;
import tadpole.debugger.VariableView;

/** Implements the interfaces with only the methods of release 0.1.0, so any later one needs a default. */
record ReleasedWrapper(DebugSession real) implements DebugSession {
    @Override
    public GameInfo game() {
        return real.game();
    }

    @Override
    public void start(boolean stopOnEntry) {
        real.start(stopOnEntry);
    }

    @Override
    public void resume() {
        real.resume();
    }

    @Override
    public void step(StepKind kind) {
        real.step(kind);
    }

    @Override
    public void runTo(SourceLocation location) {
        real.runTo(location);
    }

    @Override
    public CompletableFuture<Void> setNextStatement(StopId stop, SourceLocation location) {
        return real.setNextStatement(stop, location);
    }

    @Override
    public void pause() {
        real.pause();
    }

    @Override
    public void terminate() {
        real.terminate();
    }

    @Override
    public void sendInput(String text) {
        real.sendInput(text);
    }

    @Override
    public List<BreakpointStatus> setBreakpoints(List<BreakpointSpec> breakpoints) {
        return real.setBreakpoints(breakpoints);
    }

    @Override
    public void setFilters(Filters filters) {
        real.setFilters(filters);
    }

    @Override
    public CompletableFuture<List<FrameView>> frames(StopId stop, int first, int count) {
        return real.frames(stop, first, count);
    }

    @Override
    public CompletableFuture<List<VariableView>> variables(StopId stop, int frameIndex) {
        return real.variables(stop, frameIndex);
    }

    @Override
    public CompletableFuture<List<VariableView>> children(StopId stop, VariableHandle parent, int first, int count) {
        return real.children(stop, parent, first, count);
    }

    @Override
    public CompletableFuture<VariableView> assign(StopId stop, VariableHandle variable, String expression) {
        return real.assign(stop, variable, expression);
    }

    @Override
    public CompletableFuture<VariableView> evaluate(StopId stop, int frameIndex, String expression, Evaluation mode) {
        return real.evaluate(stop, frameIndex, expression, mode);
    }

    @Override
    public CompletableFuture<List<String>> complete(StopId stop, int frameIndex, String text) {
        return real.complete(stop, frameIndex, text);
    }

    @Override
    public void close() {
        real.close();
    }

    @Override
    public Browser browser() {
        return new WrappedBrowser(real.browser());
    }

    @Override
    public Timeline timeline() {
        return new WrappedTimeline(real.timeline());
    }

    @Override
    public Profiler profiler() {
        return new WrappedProfiler(real.profiler());
    }

    private record WrappedBrowser(Browser real) implements Browser {
        @Override
        public CompletableFuture<List<VariableView>> findObjects(
                StopId stop, String text, String className, int first, int count) {
            return real.findObjects(stop, text, className, first, count);
        }

        @Override
        public CompletableFuture<List<VariableView>> contents(StopId stop, VariableHandle parent) {
            return real.contents(stop, parent);
        }

        @Override
        public CompletableFuture<List<Symbol>> symbols() {
            return real.symbols();
        }

        @Override
        public CompletableFuture<List<Symbol>> macros() {
            return real.macros();
        }

        @Override
        public CompletableFuture<List<Instruction>> disassemble(StopId stop, int frameIndex) {
            return real.disassemble(stop, frameIndex);
        }
    }

    private record WrappedTimeline(Timeline real) implements Timeline {
        @Override
        public void stepBack(StepKind kind) {
            real.stepBack(kind);
        }

        @Override
        public void reverseContinue() {
            real.reverseContinue();
        }

        @Override
        public CompletableFuture<Void> goToLastWrite(StopId stop, VariableHandle variable) {
            return real.goToLastWrite(stop, variable);
        }

        @Override
        public void goToEvent(int event) {
            real.goToEvent(event);
        }

        @Override
        public void goToPresent() {
            real.goToPresent();
        }

        @Override
        public void branchHere() {
            real.branchHere();
        }

        @Override
        public CompletableFuture<List<Turn>> turns() {
            return real.turns();
        }

        @Override
        public CompletableFuture<Recording> recording() {
            return real.recording();
        }

        @Override
        public CompletableFuture<Long> fingerprint(StopId stop) {
            return real.fingerprint(stop);
        }
    }

    private record WrappedProfiler(Profiler real) implements Profiler {
        @Override
        public void start() {
            real.start();
        }

        @Override
        public CompletableFuture<Node> stop() {
            return real.stop();
        }
    }
}
