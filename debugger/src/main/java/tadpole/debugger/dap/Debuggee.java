package tadpole.debugger.dap;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourcePresentationHint;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.DebugSession;
import tadpole.debugger.SourceFile;
import tadpole.debugger.Stop;
import tadpole.debugger.StopId;
import tadpole.debugger.client.Position;
import tadpole.debugger.client.RunTracker;
import tadpole.debugger.source.SourcePaths;

/** The launched game. A restart replaces it, since a project may have been rebuilt. */
final class Debuggee {
    /** An editor may ask its question on seeing the prompt, just before the game begins to wait there. */
    private static final long PATIENCE_MILLIS = 3000;

    /** One loaded image. */
    record Game(
            LaunchOptions options,
            DebugSession session,
            RunTracker tracker,
            SourcePaths paths,
            Set<SourceFile> skippedFiles) {}

    private final Editor editor;
    private @Nullable Game game;

    Debuggee(Editor editor) {
        this.editor = editor;
    }

    void replace(Game next) {
        close();
        game = next;
    }

    void close() {
        if (game != null) {
            game.session().close();
        }
    }

    boolean isLaunched() {
        return game != null;
    }

    Game game() {
        if (game == null) {
            throw new DebugException("No game has been launched.");
        }
        return game;
    }

    DebugSession session() {
        return game().session();
    }

    Position position() {
        return game().tracker().position();
    }

    /** Gives a game that is at work a little while to stand still. */
    Position settle() {
        return game().tracker().settle(session(), PATIENCE_MILLIS);
    }

    /** Where the game stops or waits for the player, if it does so soon. */
    StopId standstill() {
        Position position = settle();
        return position.stopId()
                .orElseThrow(() -> new DebugException(
                        position instanceof Position.Running
                                ? "The game is running. Pause it first."
                                : "The game is not running."));
    }

    Stop stop() {
        if (position() instanceof Position.Stopped stopped) {
            return stopped.stop();
        }
        throw new DebugException("The game is not stopped.");
    }

    SourceFile fileOf(@Nullable Source source) {
        if (source == null || (source.getPath() == null && source.getName() == null)) {
            throw new DebugException("The request names no source file.");
        } else if (!session().game().debuggable()) {
            throw new DebugException("The game has no debug records. Build it with -d.");
        }
        Path path = Editor.fileNamed(requireNonNullElse(source.getPath(), source.getName()));
        SourcePaths paths = game().paths();
        return (path.isAbsolute() ? paths.sourceAt(path) : paths.sourceNamed(path))
                .orElseThrow(() -> new DebugException(path.getFileName() + " is not one of this game's sources."));
    }

    Source sourceOf(SourceFile file) {
        Optional<Path> path = game().paths().pathOf(file);
        var source = new Source();
        source.setName(file.fileName());
        source.setPath(path.map(editor::nameOf).orElse(null));
        if (path.isEmpty()) {
            source.setOrigin("not found; built from " + file.recordedPath());
        }
        if (path.isEmpty() || game().skippedFiles().contains(file)) {
            source.setPresentationHint(SourcePresentationHint.DEEMPHASIZE);
        }
        return source;
    }
}
