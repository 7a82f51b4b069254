package tadpole.ui.source;

import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import tadpole.debugger.SourceFile;

/** One open source file. */
final class SourceDocument {
    private final SourceFile file;
    private final ObjectProperty<SourceContent> content = new SimpleObjectProperty<>(new SourceContent.Loading());
    private final ObjectProperty<Optional<Reveal>> reveal = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Standing> standing = new SimpleObjectProperty<>(Standing.KEPT);
    private final IntegerProperty caretLine = new SimpleIntegerProperty(1);

    /** A request to select some text, whose line and column count from 1, and perhaps to take the keyboard. */
    record Reveal(int line, int column, int length, boolean focus, boolean maySpanLines) {}

    /** Whether the document has a tab, and for how long. */
    enum Standing {
        KEPT,
        /** A library file that the game brought up. It has a tab until the next one comes. */
        PASSING,
        /** It has no tab, but is ready for the step that comes back to it. */
        PUT_AWAY
    }

    SourceDocument(SourceFile file) {
        this.file = file;
        content.subscribe((before, now) -> {
            if (before instanceof SourceContent.Loaded replaced) {
                replaced.file().close();
            }
        });
    }

    SourceFile file() {
        return file;
    }

    ObjectProperty<SourceContent> content() {
        return content;
    }

    ObjectProperty<Standing> standing() {
        return standing;
    }

    boolean hasTab() {
        return standing.get() != Standing.PUT_AWAY;
    }

    Optional<EditedFile> loaded() {
        return content.get() instanceof SourceContent.Loaded loaded ? Optional.of(loaded.file()) : Optional.empty();
    }

    /** Runs an action once the file has been read, or has turned out to be unavailable. */
    void whenSettled(Runnable action) {
        if (content.get() instanceof SourceContent.Loading) {
            content.addListener(new InvalidationListener() {
                @Override
                public void invalidated(Observable changed) {
                    content.removeListener(this);
                    whenSettled(action);
                }
            });
        } else {
            action.run();
        }
    }

    /** Where edits have moved a line that the loaded game names. */
    int lineNow(int lineOfGame) {
        return loaded().map(edited -> edited.built().lineNow(lineOfGame)).orElse(lineOfGame);
    }

    boolean isUnsaved() {
        return loaded().filter(EditedFile::isUnsaved).isPresent();
    }

    /** A request waits here until there is an editor to meet it, which then empties it. */
    ObjectProperty<Optional<Reveal>> reveal() {
        return reveal;
    }

    IntegerProperty caretLine() {
        return caretLine;
    }

    void show(int line, int column, int length, boolean focus) {
        show(new Reveal(line, column, length, focus, false));
    }

    void show(Reveal request) {
        caretLine.set(request.line());
        reveal.set(Optional.of(request));
    }
}
