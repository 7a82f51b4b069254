package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A session on cellar.t, driven as a series of stops. Lines go by the markers in the source. */
final class DebugFixture implements AutoCloseable, DebugListener {
    private static final Path FOLDER = Path.of("src/test/resources/fixtures");
    private static final SourceFile SOURCE = new SourceFile("cellar.t");

    final DebugSession session;
    final List<LogEntry> log = new CopyOnWriteArrayList<>();

    private final BlockingQueue<Object> events = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> output = new LinkedBlockingQueue<>();
    private final List<String> lines;
    Stop stop;

    DebugFixture(String image) {
        session = Debugger.open(Launch.of(FOLDER.resolve(image)), this);
        try {
            lines = Files.readAllLines(FOLDER.resolve(SOURCE.recordedPath()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waiting at its first prompt, with the greeting read. */
    static DebugFixture atPrompt(String image) {
        var game = new DebugFixture(image);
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
    public void output(String text) {
        output.add(text);
    }

    @Override
    public void logged(LogEntry entry) {
        log.add(entry);
    }

    <T> T next(Class<T> type) {
        Object event = take(events);
        assertThat(event).isInstanceOf(type);
        return type.cast(event);
    }

    private static <T> T take(BlockingQueue<T> queue) {
        try {
            T item = queue.poll(1, TimeUnit.MINUTES);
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

    List<Breakpoint> breakAt(String... markers) {
        return session.setBreakpoints(SOURCE, Stream.of(markers).map(this::line).toList());
    }

    /** The marker on the line of the next stop. */
    String nextStop() {
        stop = next(Stop.class);
        SourceLocation location = stop.frames().get(0).location();
        String text =
                location == null || !location.file().equals(SOURCE) ? "elsewhere" : lines.get(location.line() - 1);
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
        return session.children(stop.id(), parent.handle(), 0, 100).join();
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
