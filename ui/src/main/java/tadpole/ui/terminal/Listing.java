package tadpole.ui.terminal;

import static tadpole.debugger.client.Answers.await;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Browser;
import tadpole.debugger.DebugException;
import tadpole.debugger.DebugSession;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.source.SourceFiles;

/** Shows source lines, and remembers where the last listing ended. */
final class Listing {
    private static final int PAGE = 10;

    private final Target target;
    private final Screen screen;
    private final Map<SourceFile, List<String>> texts = new HashMap<>();
    private @Nullable DebugSession textsOwner;

    /** Where a plain {@code list} begins. */
    private @Nullable SourceLocation next;

    private int lastStart;

    Listing(Target target, Screen screen) {
        this.target = target;
        this.screen = screen;
    }

    Optional<SourceLocation> definitionOf(String symbolName) {
        return await(target.session().browser().symbols()).stream()
                .filter(symbol -> symbol.name().equals(symbolName))
                .findFirst()
                .map(Browser.Symbol::source);
    }

    SourceFile currentFile() {
        return upcoming().file();
    }

    /** Before anything has been shown, the game's own {@code main}, or else its first file. */
    private SourceLocation upcoming() {
        if (next != null) {
            return next;
        }
        GameInfo game = target.session().game();
        Set<SourceFile> library = game.libraryFiles();
        return definitionOf("main")
                .filter(main -> !library.contains(main.file()))
                .map(Listing::startAround)
                .or(() -> game.sources().stream()
                        .min(Comparator.comparing((SourceFile file) ->
                                library.contains(file) || file.fileName().endsWith(".h")))
                        .map(file -> new SourceLocation(file, 1)))
                .orElseThrow(() -> new DebugException("The game has no debug records, so no source is known."));
    }

    private static SourceLocation startAround(SourceLocation location) {
        return new SourceLocation(location.file(), Math.max(1, location.line() - PAGE / 2));
    }

    /** Makes the next listing surround a line. */
    void centreOn(SourceLocation location) {
        next = startAround(location);
        lastStart = location.line();
    }

    void showLine(SourceLocation location) {
        centreOn(location);
        try {
            show(location.file(), location.line(), location.line());
        } catch (DebugException e) {
            screen.say(location.line() + "\t(" + e.getMessage() + ")");
        }
    }

    void listOn() {
        SourceLocation start = upcoming();
        list(start, start.line() + PAGE - 1);
    }

    void listBack() {
        if (lastStart <= 1) {
            throw new DebugException("Already at the start of " + currentFile().fileName() + ".");
        }
        list(new SourceLocation(currentFile(), Math.max(1, lastStart - PAGE)), lastStart - 1);
    }

    void list(SourceLocation start, int last) {
        show(start.file(), start.line(), last);
        lastStart = start.line();
        next = new SourceLocation(start.file(), last + 1);
    }

    private void show(SourceFile file, int first, int last) {
        List<String> lines = linesOf(file);
        if (first > lines.size()) {
            throw new DebugException(file.fileName() + " has only " + lines.size() + " lines.");
        }
        for (int line = Math.max(1, first); line <= Math.min(last, lines.size()); line++) {
            screen.say(line + "\t" + lines.get(line - 1));
        }
    }

    private List<String> linesOf(SourceFile file) {
        if (!target.session().equals(textsOwner)) {
            textsOwner = target.session();
            texts.clear();
        }
        return texts.computeIfAbsent(file, this::read);
    }

    private List<String> read(SourceFile file) {
        Path path = target.paths()
                .pathOf(file)
                .orElseThrow(() ->
                        new DebugException(file.recordedPath() + " was not found. Name its folder with --library."));
        try {
            return SourceFiles.read(path).lines().toList();
        } catch (IOException e) {
            throw new DebugException("Cannot read " + path + ": " + e.getMessage());
        }
    }
}
