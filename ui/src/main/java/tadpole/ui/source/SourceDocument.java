package tadpole.ui.source;

import java.util.Optional;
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
    private final IntegerProperty caretLine = new SimpleIntegerProperty(1);

    /** A request to select some text, whose line and column count from 1, and perhaps to take the keyboard. */
    record Reveal(int line, int column, int length, boolean focus) {}

    SourceDocument(SourceFile file) {
        this.file = file;
    }

    SourceFile file() {
        return file;
    }

    ObjectProperty<SourceContent> content() {
        return content;
    }

    Optional<EditedFile> loaded() {
        return content.get() instanceof SourceContent.Loaded loaded ? Optional.of(loaded.file()) : Optional.empty();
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
        caretLine.set(line);
        reveal.set(Optional.of(new Reveal(line, column, length, focus)));
    }
}
