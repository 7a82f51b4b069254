package tadpole.ui.source;

import java.util.OptionalInt;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import tadpole.debugger.SourceFile;

/** One open source file. */
final class SourceDocument {
    private final SourceFile file;
    private final ObjectProperty<SourceContent> content = new SimpleObjectProperty<>(new SourceContent.Loading());
    private final ObjectProperty<OptionalInt> lineToReveal = new SimpleObjectProperty<>(OptionalInt.empty());

    SourceDocument(SourceFile file) {
        this.file = file;
    }

    SourceFile file() {
        return file;
    }

    ObjectProperty<SourceContent> content() {
        return content;
    }

    /** A request to show a line. It waits here until there is an editor to meet it, which then empties it. */
    ObjectProperty<OptionalInt> lineToReveal() {
        return lineToReveal;
    }
}
