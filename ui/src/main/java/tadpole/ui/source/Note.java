package tadpole.ui.source;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;

/**
 * What one feature says when the pointer rests on text.
 *
 * @param text a paragraph, or empty
 * @param detail makes a control to go beneath the text. Once that fires an action, it has the note to itself
 */
public record Note(String text, Optional<Supplier<Node>> detail) {
    static Note of(String text) {
        return new Note(text, Optional.empty());
    }
}
