package tadpole.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.BreakpointStatus;
import tadpole.debugger.Browser;
import tadpole.debugger.DebugException;
import tadpole.debugger.DebugListener;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Ending;
import tadpole.debugger.Evaluation;
import tadpole.debugger.Filters;
import tadpole.debugger.FrameView;
import tadpole.debugger.GameInfo;
import tadpole.debugger.Launch;
import tadpole.debugger.LogEntry;
import tadpole.debugger.Profiler;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StepKind;
import tadpole.debugger.Stop;
import tadpole.debugger.StopId;
import tadpole.debugger.StopReason;
import tadpole.debugger.TextOrigins;
import tadpole.debugger.Timeline;
import tadpole.debugger.Trigger;
import tadpole.debugger.TurnDetails;
import tadpole.debugger.TurnLine;
import tadpole.debugger.VariableHandle;
import tadpole.debugger.VariableView;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;

/** A stand-in for the debugger service that tests move by hand, with a session model already attached to it. */
public final class FakeGame implements DebugSession {
    public static final Threads ONE_THREAD = new Threads(Runnable::run, Runnable::run, Runnable::run);
    public static final SourceFile CAVE = new SourceFile("cave.t");
    public static final SourceFile THING = new SourceFile("C:\\tads\\lib\\thing.t");
    public static final SourceFile ACTIONS = new SourceFile("C:\\tads\\lib\\actions.t");

    public final Notices notices = new Notices();
    public final SessionModel model = new SessionModel(this::open, ONE_THREAD, notices);

    /** The commands received, in order. */
    public final List<String> commands = new ArrayList<>();

    public final List<BreakpointSpec> breakpoints = new ArrayList<>();
    /** The answers that have been asked for, which the test completes. */
    public final List<CompletableFuture<List<LogEntry>>> pastLogs = new ArrayList<>();

    public List<Timeline.Turn> turns = List.of(new Timeline.Turn(1, "look", 3, false));
    public DebugListener listener;
    public Filters filters = Filters.DEFAULT;
    public TextOrigins origins;
    public Set<SourceFile> libraryFiles = Set.of();

    private final List<Slot> slots = new ArrayList<>();
    private GameInfo info;
    private List<FrameView> frames = List.of();
    private long stops;

    /** A variable of every frame if it has no parent. Its handle is its index. */
    private record Slot(int parent, String name, String value) {}

    public static FakeGame opened() {
        var game = new FakeGame();
        game.model.open(Path.of("cave.t3"));
        return game;
    }

    /** Refuses {@code broken.t3}, and takes {@code release.t3} for a release build. */
    public DebugSession open(Launch launch, DebugListener newListener) {
        if (launch.image().endsWith("broken.t3")) {
            throw new DebugException("broken.t3: the file is truncated");
        }
        listener = newListener;
        info = new GameInfo(
                launch.image(),
                launch.image().endsWith("release.t3") ? List.of() : List.of(THING, ACTIONS, CAVE),
                libraryFiles);
        breakpoints.clear();
        return this;
    }

    public static FrameView frame(int index, SourceFile file, int line) {
        return new FrameView(index, "call" + index, "", file == null ? null : new SourceLocation(file, line));
    }

    /** Stops with at most ten frames in the stop itself. */
    public void stopIn(FrameView... stack) {
        frames = List.of(stack);
        listener.stopped(new Stop(
                new StopId(++stops),
                StopReason.STEP,
                "Stepped.",
                frames.stream().limit(10).toList(),
                stack.length,
                List.of(),
                false));
    }

    /** Adds a variable, or with a {@code parent} other than -1 a child, and returns its handle. */
    public int define(int parent, String name, String value) {
        slots.add(new Slot(parent, name, value));
        return slots.size() - 1;
    }

    @Override
    public TextOrigins textOrigins() {
        return origins;
    }

    @Override
    public GameInfo game() {
        return info;
    }

    @Override
    public void start(boolean stopOnEntry) {
        listener.started();
        run(stopOnEntry ? "start at entry" : "start");
    }

    @Override
    public void resume() {
        run("resume");
    }

    @Override
    public void step(StepKind kind) {
        run("step " + kind);
    }

    @Override
    public void pause() {
        commands.add("pause");
    }

    @Override
    public void terminate() {
        listener.ended(new Ending(Ending.Kind.TERMINATED, "Terminated."));
    }

    @Override
    public void sendInput(String text) {
        commands.add("input " + text);
    }

    /** Only even lines have code. */
    @Override
    public List<BreakpointStatus> setBreakpoints(List<BreakpointSpec> specs) {
        breakpoints.clear();
        specs.forEach(spec -> breakpoints.add(
                spec.trigger() instanceof Trigger.Line at
                        ? spec.withTrigger(new Trigger.Line(new SourceLocation(
                                at.location().file(),
                                at.location().line() + at.location().line() % 2)))
                        : spec));
        return breakpoints.stream().map(spec -> new BreakpointStatus(spec, "")).toList();
    }

    @Override
    public CompletableFuture<List<FrameView>> frames(StopId stop, int first, int count) {
        return CompletableFuture.completedFuture(
                frames.stream().skip(first).limit(count).toList());
    }

    @Override
    public CompletableFuture<List<VariableView>> variables(StopId stop, int frameIndex) {
        return children(stop, new VariableHandle(-1), 0, Integer.MAX_VALUE);
    }

    @Override
    public CompletableFuture<List<VariableView>> children(StopId stop, VariableHandle parent, int first, int count) {
        return CompletableFuture.completedFuture(childrenOf(parent.id())
                .skip(first)
                .limit(count)
                .mapToObj(this::view)
                .toList());
    }

    /** Refuses an expression that begins with a question mark. */
    @Override
    public CompletableFuture<VariableView> assign(StopId stop, VariableHandle variable, String expression) {
        commands.add("assign " + expression);
        if (expression.startsWith("?")) {
            return CompletableFuture.failedFuture(new DebugException("That is not a value."));
        }
        Slot old = slots.get(variable.id());
        slots.set(variable.id(), new Slot(old.parent(), old.name(), expression));
        return CompletableFuture.completedFuture(view(variable.id()));
    }

    @Override
    public void close() {
        commands.add("close");
    }

    void run(String command) {
        commands.add(command);
        listener.running();
    }

    private IntStream childrenOf(int parent) {
        return IntStream.range(0, slots.size()).filter(id -> slots.get(id).parent() == parent);
    }

    private VariableView view(int id) {
        Slot slot = slots.get(id);
        VariableView.Kind kind = slot.parent() < 0 ? VariableView.Kind.LOCAL : VariableView.Kind.PROPERTY;
        return new VariableView(
                new VariableHandle(id),
                kind,
                slot.name(),
                slot.value(),
                "value",
                (int) childrenOf(id).count(),
                true,
                false,
                null,
                null);
    }

    @Override
    public void runTo(SourceLocation location) {
        throw new UnsupportedOperationException();
    }

    @Override
    public CompletableFuture<Void> setNextStatement(StopId stop, SourceLocation location) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void setFilters(Filters filters) {
        this.filters = filters;
    }

    @Override
    public CompletableFuture<VariableView> evaluate(StopId stop, int frameIndex, String expression, Evaluation mode) {
        throw new UnsupportedOperationException();
    }

    @Override
    public CompletableFuture<List<String>> complete(StopId stop, int frameIndex, String text) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Browser browser() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Timeline timeline() {
        return new FakeTimeline(this);
    }

    @Override
    public TurnDetails turnDetails() {
        return new TurnDetails() {
            @Override
            public CompletableFuture<List<TurnLine>> changes(int turn) {
                throw new UnsupportedOperationException();
            }

            @Override
            public CompletableFuture<List<TurnLine>> calls(int turn) {
                throw new UnsupportedOperationException();
            }

            @Override
            public CompletableFuture<List<LogEntry>> pastLog(List<BreakpointSpec> specs, int most) {
                pastLogs.add(new CompletableFuture<>());
                return pastLogs.get(pastLogs.size() - 1);
            }
        };
    }

    @Override
    public Profiler profiler() {
        throw new UnsupportedOperationException();
    }
}
