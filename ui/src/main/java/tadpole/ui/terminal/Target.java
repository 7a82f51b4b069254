package tadpole.ui.terminal;

import static tadpole.debugger.client.Answers.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Conditions;
import tadpole.debugger.DebugException;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Filters;
import tadpole.debugger.FrameView;
import tadpole.debugger.Launch;
import tadpole.debugger.LogEntry;
import tadpole.debugger.StopId;
import tadpole.debugger.client.GameLoader;
import tadpole.debugger.client.Position;
import tadpole.debugger.client.RunTracker;
import tadpole.debugger.session.WorkerSessionProvider;
import tadpole.debugger.source.SourcePaths;
import tadpole.vm.disk.FileErrors;

/** The game under the debugger, and the frame that commands refer to. */
final class Target {
    private static final long MILLIS_BETWEEN_FLUSHES = 40;
    private static final int FRAMES_SEARCHED_FOR_SOURCE = 5;
    private static final int UNSELECTED = -1;

    private record Loaded(DebugSession session, RunTracker tracker, SourcePaths paths, Prepared prepared) {}

    /** What a build gave. {@code version} differs whenever the image has been written again. */
    private record Prepared(Launch launch, List<?> version, List<String> diagnostics) {}

    private final Path program;
    private final GameLoader loader;
    private final UnaryOperator<Launch> options;
    private final Screen screen;
    private volatile Loaded loaded;
    private volatile CompletableFuture<Position> nextMove = new CompletableFuture<>();
    private boolean stopOnErrors = true;
    private boolean justMyCode;
    private int frame = UNSELECTED;

    Target(Path program, GameLoader loader, UnaryOperator<Launch> options, Screen screen) {
        this.program = program;
        this.loader = loader;
        this.options = options;
        this.screen = screen;
        loaded = load(prepare(List.of()), null);
    }

    /** Shows the build's diagnostics, except those that are {@code known}. */
    private Prepared prepare(List<String> known) {
        List<String> diagnostics = new ArrayList<>();
        Launch launch = loader.prepare(program, diagnostic -> {
            diagnostics.add(diagnostic);
            if (!known.contains(diagnostic)) {
                screen.say(diagnostic.stripTrailing());
            }
        });
        return new Prepared(launch, versionOf(launch.image()), diagnostics);
    }

    private static List<?> versionOf(Path image) {
        try {
            BasicFileAttributes file = Files.readAttributes(image, BasicFileAttributes.class);
            return Arrays.asList(image, file.size(), file.lastModifiedTime(), file.fileKey());
        } catch (IOException e) {
            throw new DebugException(image + ": " + FileErrors.describe(e));
        }
    }

    private Loaded load(Prepared prepared, @Nullable Conditions conditions) {
        Launch launch = options.apply(prepared.launch());
        var tracker = new RunTracker(new Observer());
        DebugSession session = new WorkerSessionProvider()
                .open(conditions == null ? launch : launch.withConditions(conditions), tracker);
        return new Loaded(session, tracker, loader.sourcesOf(session.game(), program), prepared);
    }

    /**
     * Builds or reads the game again. If that fails, the present run goes on.
     *
     * @return false if the session could be kept, since it has not run yet and its game is unchanged
     */
    boolean reload(@Nullable Conditions conditions) {
        boolean isUnstarted = position() instanceof Position.Unstarted;
        Prepared prepared = prepare(isUnstarted ? loaded.prepared().diagnostics() : List.of());
        if (isUnstarted
                && conditions == null
                && prepared.version().equals(loaded.prepared().version())) {
            return false;
        }
        Loaded next = load(prepared, conditions);
        session().terminate();
        settle();
        session().close();
        loaded = next;
        applyFilters();
        return true;
    }

    String name() {
        return String.valueOf(program.getFileName());
    }

    DebugSession session() {
        return loaded.session();
    }

    SourcePaths paths() {
        return loaded.paths();
    }

    Position position() {
        return loaded.tracker().position();
    }

    /** Waits until the game stops, ends or wants input, and meanwhile shows what it prints. */
    Position settle() {
        screen.flush();
        Position position = loaded.tracker().settle(session(), 0);
        while (position instanceof Position.Running && !Thread.currentThread().isInterrupted()) {
            position = loaded.tracker().standstill(MILLIS_BETWEEN_FLUSHES);
            screen.flush();
        }
        return position;
    }

    /** Completes when the game next moves, as it does when a timed prompt expires, or at an interrupt. */
    CompletableFuture<Position> nextMove() {
        CompletableFuture<Position> move = new CompletableFuture<>();
        nextMove = move;
        return move;
    }

    /** A game that waits for input can be inspected as it is, and left unpaused it is still ready to be typed into. */
    void interrupt() {
        Position position = position();
        if (position instanceof Position.Running) {
            session().pause();
        } else {
            nextMove.complete(position);
        }
    }

    StopId stopId() {
        return position().stopId().orElseThrow(() -> new DebugException("The game is not running."));
    }

    List<FrameView> frames(int first, int count) {
        return await(session().frames(stopId(), first, count));
    }

    /** Until another is selected, the innermost with source: an intrinsic has no variables, so its caller is of more use. */
    int frameIndex() {
        if (frame == UNSELECTED && position().stopId().isPresent()) {
            frame = frames(0, FRAMES_SEARCHED_FOR_SOURCE).stream()
                    .filter(view -> view.location() != null)
                    .mapToInt(FrameView::index)
                    .findFirst()
                    .orElse(0);
        }
        return Math.max(0, frame);
    }

    Optional<FrameView> frame() {
        return position().stopId().isEmpty()
                ? Optional.empty()
                : frames(frameIndex(), 1).stream().findFirst();
    }

    void select(int index) {
        frame = index;
    }

    void forgetSelection() {
        frame = UNSELECTED;
    }

    boolean stopsOnErrors() {
        return stopOnErrors;
    }

    void setStopOnErrors(boolean stop) {
        stopOnErrors = stop;
        applyFilters();
    }

    void setJustMyCode(boolean only) {
        justMyCode = only;
        applyFilters();
    }

    private void applyFilters() {
        session()
                .setFilters(
                        new Filters(stopOnErrors, justMyCode ? session().game().libraryFiles() : Set.of()));
    }

    private final class Observer implements RunTracker.Observer {
        @Override
        public void printed(String text) {
            screen.gamePrints(text);
        }

        @Override
        public void typed(String line) {
            screen.gameReads(line);
        }

        @Override
        public void logged(LogEntry entry) {
            screen.say("[log] " + entry.message());
        }

        @Override
        public void noted(String note) {
            screen.say("[" + note + "]");
        }

        @Override
        public void moved(Position position) {
            nextMove.complete(position);
        }
    }
}
