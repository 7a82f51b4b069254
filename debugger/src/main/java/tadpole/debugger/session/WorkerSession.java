package tadpole.debugger.session;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import tadpole.debugger.Atlas;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.BreakpointStatus;
import tadpole.debugger.Browser;
import tadpole.debugger.DebugListener;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Evaluation;
import tadpole.debugger.Explanations;
import tadpole.debugger.Filters;
import tadpole.debugger.Forks;
import tadpole.debugger.FrameView;
import tadpole.debugger.GameInfo;
import tadpole.debugger.Launch;
import tadpole.debugger.PlayTester;
import tadpole.debugger.Profiler;
import tadpole.debugger.Route;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StepKind;
import tadpole.debugger.StopDetails;
import tadpole.debugger.StopId;
import tadpole.debugger.TextOrigins;
import tadpole.debugger.Timeline;
import tadpole.debugger.TurnDetails;
import tadpole.debugger.VariableHandle;
import tadpole.debugger.VariableView;
import tadpole.debugger.breakpoints.Verifier;
import tadpole.debugger.story.ReplayedExplanations;
import tadpole.debugger.turn.ReplayedTurnDetails;
import tadpole.vm.image.Image;

/** The session as other threads see it. Each command goes to the worker, and takes effect on its thread. */
final class WorkerSession implements DebugSession {
    private final SessionState state;
    private final Worker worker;
    private final GameInfo game;
    private final Verifier verifier;
    private final SpareServices spares;

    private WorkerSession(SessionState state) {
        this.state = state;
        worker = new Worker(state);
        spares = new SpareServices(worker);
        game = state.sources.game();
        verifier = new Verifier(state.sources, state.game.program().names());
    }

    static DebugSession open(Image image, Launch launch, DebugListener listener) {
        WorkerSession session = new WorkerSession(new SessionState(image, launch, listener));
        session.worker.begin();
        return session;
    }

    @Override
    public GameInfo game() {
        return game;
    }

    @Override
    public void start(boolean stopOnEntry) {
        worker.endRun(stopOnEntry, false);
    }

    @Override
    public void terminate() {
        worker.endRun(null, false);
    }

    @Override
    public void close() {
        worker.endRun(null, true);
        spares.close();
    }

    @Override
    public void resume() {
        worker.tellRun(run -> run.steps().resume());
    }

    @Override
    public void step(StepKind kind) {
        worker.tellRun(run -> run.steps().step(kind));
    }

    @Override
    public void runTo(SourceLocation location) {
        worker.tellRun(run -> run.steps().runTo(location));
    }

    @Override
    public CompletableFuture<Void> setNextStatement(StopId stop, SourceLocation location) {
        return worker.atStop(stop, (run, inspector) -> {
                    run.steps().setNextStatement(location);
                    return true;
                })
                .thenAccept(done -> {});
    }

    @Override
    public void pause() {
        worker.tellRun(run -> run.steps().pause());
    }

    @Override
    public void sendInput(String text) {
        worker.change(() -> state.typed.add(text), run -> run.timeline().inputTyped());
    }

    @Override
    public void play(Route route) {
        if (route.startsAfresh()) {
            worker.startWith(route);
        } else {
            worker.tellRun(run -> run.timeline().play(route));
        }
    }

    @Override
    public List<BreakpointStatus> setBreakpoints(List<BreakpointSpec> breakpoints) {
        List<BreakpointStatus> statuses =
                breakpoints.stream().map(verifier::verify).toList();
        List<BreakpointSpec> usable = statuses.stream()
                .filter(BreakpointStatus::verified)
                .map(BreakpointStatus::spec)
                .toList();
        worker.change(() -> state.breakpoints = usable, run -> run.instruments().armBreakpoints());
        return statuses;
    }

    @Override
    public void setFilters(Filters filters) {
        state.mailbox.post(() -> state.filters = filters);
    }

    @Override
    public CompletableFuture<List<FrameView>> frames(StopId stop, int first, int count) {
        return worker.inspect(stop, inspector -> inspector.frames(first, count));
    }

    @Override
    public CompletableFuture<List<VariableView>> variables(StopId stop, int frameIndex) {
        return worker.inspect(stop, inspector -> inspector.variables(frameIndex));
    }

    @Override
    public CompletableFuture<List<VariableView>> children(StopId stop, VariableHandle parent, int first, int count) {
        return worker.inspect(stop, inspector -> inspector.children(parent, first, count));
    }

    @Override
    public CompletableFuture<VariableView> assign(StopId stop, VariableHandle variable, String expression) {
        return worker.inspect(stop, inspector -> inspector.assign(variable, expression));
    }

    @Override
    public CompletableFuture<VariableView> evaluate(StopId stop, int frameIndex, String expression, Evaluation mode) {
        return worker.inspect(stop, inspector -> inspector.evaluate(frameIndex, expression, mode));
    }

    @Override
    public CompletableFuture<String> wholeValue(StopId stop, VariableView variable) {
        return worker.inspect(stop, inspector -> inspector.wholeValue(variable.handle()));
    }

    @Override
    public CompletableFuture<List<String>> complete(StopId stop, int frameIndex, String text) {
        return worker.inspect(stop, inspector -> inspector.complete(state.symbols, frameIndex, text));
    }

    @Override
    public Browser browser() {
        return new WorkerBrowser(worker);
    }

    @Override
    public Timeline timeline() {
        return new WorkerTimeline(worker);
    }

    @Override
    public Profiler profiler() {
        return new WorkerProfiler(worker);
    }

    @Override
    public StopDetails stopDetails() {
        return new WorkerStopDetails(worker, spares);
    }

    @Override
    public TextOrigins textOrigins() {
        return spares.textOrigins();
    }

    @Override
    public Forks forks() {
        return spares.forks();
    }

    @Override
    public Atlas atlas() {
        return spares.atlas();
    }

    @Override
    public PlayTester playTester() {
        return spares.playTester();
    }

    @Override
    public Explanations explanations() {
        return new ReplayedExplanations(spares.replays());
    }

    @Override
    public TurnDetails turnDetails() {
        return new ReplayedTurnDetails(spares.replays(), spares.longReplays());
    }
}
