package tadpole.debugger.released;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import tadpole.debugger.BannerEvent;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.BreakpointStatus;
import tadpole.debugger.Browser;
import tadpole.debugger.DebugException;
import tadpole.debugger.DebugListener;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Debugger;
import tadpole.debugger.Ending;
import tadpole.debugger.Filters;
import tadpole.debugger.FrameView;
import tadpole.debugger.GameInfo;
import tadpole.debugger.InputKind;
import tadpole.debugger.Launch;
import tadpole.debugger.LogEntry;
import tadpole.debugger.Markup;
import tadpole.debugger.Picture;
import tadpole.debugger.Profiler;
import tadpole.debugger.Recording;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StaleStopException;
import tadpole.debugger.Stop;
import tadpole.debugger.StopId;
import tadpole.debugger.StopReason;
import tadpole.debugger.Timeline;
import tadpole.debugger.Trigger;
import tadpole.debugger.VariableHandle;
import tadpole.debugger.VariableView;

/**
 * A client as it could be written for release 0.1.0, with every constructor and listener method that it had. This file
 * and {@link ReleasedWrapper} compile against that release's jars. If a change breaks them, mend the change.
 */
final class ReleasedClient implements DebugListener {
    private final BlockingQueue<Object> events = new LinkedBlockingQueue<>();
    private final Queue<String> screen = new ConcurrentLinkedQueue<>();

    static List<Object> oneOfEachValue() {
        Path path = Path.of("game.t3");
        SourceFile file = new SourceFile("game.t");
        SourceLocation line = new SourceLocation(file, 1);
        BreakpointSpec breakpoint = new BreakpointSpec(new Trigger.Line(line), "", 0, "", true);
        Markup.Tag tag = new Markup.Tag("img", false, Map.of());
        Recording recording =
                new Recording(List.of(1L), "", List.of(new Recording.Step(InputKind.LINE, "look", "")), false);
        List<FrameView> frames = List.of(new FrameView(0, "main", "", line));
        VariableView.Member member = new VariableView.Member("lamp", "Thing");
        return List.of(
                new BannerEvent.Created(1, 0, BannerEvent.Order.LAST, 0, BannerEvent.Edge.TOP, Set.of()),
                new BannerEvent.Deleted(1),
                new BannerEvent.Emptied(1),
                new BannerEvent.GridColored(1, "text"),
                new BannerEvent.GridText(1, 0, 0, "", "text", "bgcolor"),
                new BannerEvent.Sized(1, 2, BannerEvent.Unit.PERCENT),
                new BreakpointStatus(breakpoint, ""),
                new Browser.Instruction(0, "nop", line, false),
                new Browser.Symbol("main", "function", "", line),
                new DebugException("no"),
                new Ending(Ending.Kind.FINISHED, ""),
                new Filters(true, Set.of(file)),
                new GameInfo(path, List.of(file)),
                new Launch(path, path, path, List.of(), path, recording, false, Launch.Display.HTML),
                new LogEntry(Instant.EPOCH, "", line, 0),
                new Markup.Illustration(tag, new Picture(ByteBuffer.allocate(1))),
                new Profiler.Node("main", line, 1, 1, List.of()),
                new Recording.Comparison(0, 0, "", "", ""),
                new ScreenEvent.Cleared(),
                new ScreenEvent.FileQuestion("", true, path),
                new ScreenEvent.Html(0, List.of(new Markup.Words("")), ""),
                new ScreenEvent.Question("", List.of("Yes"), 1, 1),
                new ScreenEvent.Status(true, ""),
                new ScreenEvent.Text(""),
                new ScreenEvent.Typed(InputKind.KEY, "x"),
                new StaleStopException(),
                new Stop(new StopId(1), StopReason.STEP, "", frames, 1, List.of(breakpoint), false),
                new Timeline.Turn(1, "look", 0, false),
                new Trigger.Call("main"),
                new Trigger.Change("x", false),
                new Trigger.Throw("Exception"),
                new Trigger.Write("lamp", "location"),
                new VariableView(
                        new VariableHandle(0), VariableView.Kind.LOCAL, "x", "1", "", 0, true, false, member, line));
    }

    /** Edits an argument at a breakpoint in cellar.t, goes back to the start and forward again, and returns the text. */
    String play(Path cellar) throws InterruptedException {
        try (DebugSession session = new ReleasedWrapper(Debugger.open(Launch.of(cellar), this))) {
            session.setBreakpoints(List.of(BreakpointSpec.on(new Trigger.Call("Item.take"))));
            session.start(false);
            session.sendInput("take");
            StopId stop = await(Stop.class).id();
            session.assign(stop, session.variables(stop, 0).join().get(0).handle(), "'Bo'")
                    .join();
            session.setBreakpoints(List.of());
            session.timeline().goToEvent(0);
            await(Stop.class);
            session.resume();
            session.sendInput("quit");
            await(Ending.class);
            return String.join("", screen);
        }
    }

    private <T> T await(Class<T> type) throws InterruptedException {
        Object event = events.poll(30, TimeUnit.SECONDS);
        if (!type.isInstance(event)) {
            throw new AssertionError("expected a " + type.getSimpleName() + ", not " + event);
        }
        return type.cast(event);
    }

    @Override
    public void started() {}

    @Override
    public void running() {}

    @Override
    public void stopped(Stop stop) {
        events.add(stop);
    }

    @Override
    public void ended(Ending ending) {
        events.add(ending);
    }

    @Override
    public void shown(int event, ScreenEvent content) {
        DebugListener.super.shown(event, content);
    }

    @Override
    public void output(String text) {
        screen.add(text);
    }

    @Override
    public void screenCleared() {}

    @Override
    public void logged(LogEntry entry) {}

    @Override
    public void retracted(int firstEvent) {}

    @Override
    public void inputRequested(InputKind kind) {}

    @Override
    public void idle(StopId stop) {}

    @Override
    public void searching(double fraction) {}

    @Override
    public void branched(Recording abandoned) {
        events.add(abandoned);
    }

    @Override
    public void diverged(String description) {
        events.add(description);
    }

    @Override
    public void caughtUp(Recording.Comparison comparison) {}
}
