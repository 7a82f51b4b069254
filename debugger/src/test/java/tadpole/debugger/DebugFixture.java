package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A session on cellar.t or another fixture, driven as a series of stops. Lines go by the markers in the source. */
final class DebugFixture implements AutoCloseable, DebugListener {
    private static final Path FOLDER = Path.of("src/test/resources/fixtures");
    static final SourceFile SOURCE = new SourceFile("cellar.t");

    final DebugSession session;
    final List<LogEntry> log = new CopyOnWriteArrayList<>();
    final List<String> printedByEdits = new CopyOnWriteArrayList<>();
    final BlockingQueue<PlayedTurn> played = new LinkedBlockingQueue<>();
    final AtomicInteger stepsAwaitingInput = new AtomicInteger();

    private final BlockingQueue<Object> events = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> output = new LinkedBlockingQueue<>();
    private final SourceFile source;
    private final List<String> lines;
    Stop stop;

    private final NavigableMap<Integer, String> screen = new ConcurrentSkipListMap<>();
    final NavigableMap<Integer, ScreenEvent> shown = new ConcurrentSkipListMap<>();
    private StopId where;

    static Launch launch(String image) {
        return Launch.of(FOLDER.resolve(image));
    }

    DebugFixture(Launch launch) {
        this(launch, SOURCE);
    }

    DebugFixture(Launch launch, SourceFile source) {
        this.source = source;
        session = Debugger.open(launch, this);
        try {
            lines = Files.readAllLines(FOLDER.resolve(source.recordedPath()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waiting at its first prompt, with the greeting read. */
    static DebugFixture atPrompt(String image) {
        var game = new DebugFixture(launch(image));
        game.session.start(false);
        assertThat(game.outputAtPrompt()).isEqualTo("Ready.");
        return game;
    }

    @Override
    public void stopped(Stop newStop) {
        events.add(newStop);
    }

    @Override
    public void ended(Ending ending) {
        events.add(ending);
    }

    @Override
    public void inputRequested(InputKind kind) {
        events.add(kind);
    }

    @Override
    public void idle(StopId id) {
        events.add(id);
    }

    @Override
    public void branched(Recording abandoned) {
        events.add(abandoned);
    }

    @Override
    public void caughtUp(Recording.Comparison comparison) {
        events.add(comparison);
    }

    @Override
    public void played(PlayedTurn turn) {
        played.add(turn);
    }

    @Override
    public void diverged(String description) {
        events.add(description);
    }

    @Override
    public void retracted(int firstEvent) {
        screen.tailMap(firstEvent).clear();
        shown.tailMap(firstEvent).clear();
    }

    @Override
    public void shown(int event, ScreenEvent content) {
        shown.put(event, content);
        if (!content.plainText().isEmpty()) {
            screen.put(event, content.plainText());
            output.add(content.plainText());
        } else if (content instanceof ScreenEvent.Typed typed) {
            screen.put(event, typed.text() + "\n");
        }
    }

    @Override
    public void printedByEdit(int event, ScreenEvent content) {
        printedByEdits.add(content.plainText());
        shown(event, content);
    }

    @Override
    public void stepAwaitsInput() {
        stepsAwaitingInput.incrementAndGet();
    }

    @Override
    public void logged(LogEntry entry) {
        log.add(entry);
    }

    <T> T next(Class<T> type) {
        Object event = take(events);
        assertThat(event).isInstanceOf(type);
        if (event instanceof InputKind) {
            where = next(StopId.class);
        } else if (event instanceof Stop arrived) {
            where = arrived.id();
        }
        return type.cast(event);
    }

    private static <T> T take(BlockingQueue<T> queue) {
        try {
            T item = queue.poll(30, TimeUnit.SECONDS);
            assertThat(item).as("the game went silent").isNotNull();
            return item;
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    void awaitOutput(String text) {
        var seen = new StringBuilder();
        while (seen.indexOf(text) < 0) {
            seen.append(take(output));
        }
    }

    /** What the game has printed since this was last asked. */
    String output() {
        var text = new StringBuilder();
        while (!output.isEmpty()) {
            text.append(output.remove());
        }
        return text.toString().strip();
    }

    String outputAtPrompt() {
        next(InputKind.class);
        return output();
    }

    String resumeToPrompt() {
        session.resume();
        return outputAtPrompt();
    }

    int line(String marker) {
        int[] found = IntStream.range(0, lines.size())
                .filter(index -> lines.get(index).endsWith("// " + marker))
                .toArray();
        assertThat(found).as(marker).hasSize(1);
        return found[0] + 1;
    }

    SourceLocation location(String marker) {
        return new SourceLocation(source, line(marker));
    }

    BreakpointSpec at(String marker) {
        return BreakpointSpec.at(location(marker));
    }

    List<BreakpointStatus> set(BreakpointSpec... breakpoints) {
        return session.setBreakpoints(List.of(breakpoints));
    }

    List<BreakpointStatus> breakAt(String... markers) {
        return session.setBreakpoints(Stream.of(markers).map(this::at).toList());
    }

    /** The latest stop or prompt. */
    StopId where() {
        return where;
    }

    /** Everything that is on the screen, typed input included. */
    String screen() {
        return String.join("", screen.values());
    }

    long fingerprint() {
        return session.timeline().fingerprint(where).join();
    }

    String typeToStop(String word) {
        session.sendInput(word);
        return nextStop();
    }

    String typeToPrompt(String word) {
        session.sendInput(word);
        return outputAtPrompt();
    }

    VariableView watch(String expression) {
        return session.evaluate(where, 0, expression, Evaluation.WATCH).join();
    }

    VariableView console(String expression) {
        return session.evaluate(where, 0, expression, Evaluation.CONSOLE).join();
    }

    /** The marker on the line of the next stop. */
    String nextStop() {
        stop = next(Stop.class);
        SourceLocation location = stop.frames().get(0).location();
        String text =
                location == null || !location.file().equals(source) ? "elsewhere" : lines.get(location.line() - 1);
        return text.contains("// @") ? text.substring(text.indexOf("// @") + 3) : text.strip();
    }

    /** Types a word, and runs to a breakpoint that is then removed. */
    void runTo(String word, String marker) {
        breakAt(marker);
        session.sendInput(word);
        assertThat(nextStop()).isEqualTo(marker);
        breakAt();
    }

    List<String> step(StepKind kind, int times) {
        return Stream.generate(() -> {
                    session.step(kind);
                    return nextStop();
                })
                .limit(times)
                .toList();
    }

    List<String> frameTitles() {
        return stop.frames().stream().map(FrameView::title).toList();
    }

    List<VariableView> variables(int frame) {
        return session.variables(stop.id(), frame).join();
    }

    List<VariableView> children(VariableView parent) {
        return session.children(where, parent.handle(), 0, 100).join();
    }

    /** A variable of the innermost frame, or something inside it. */
    VariableView find(String... path) {
        VariableView found = null;
        for (String name : path) {
            found = (found == null ? variables(0) : children(found))
                    .stream()
                            .filter(view -> view.name().equals(name))
                            .findFirst()
                            .orElseThrow();
        }
        return found;
    }

    VariableView assign(VariableView variable, String expression) {
        return session.assign(stop.id(), variable.handle(), expression).join();
    }

    @Override
    public void close() {
        session.close();
    }
}
