package tadpole.ui.source;

import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;

/** Gives an editor's keys to its completions, snippet and call hint, in that order, before the text gets them. */
final class HelperKeys {
    private final SourceEditor editor;
    private int keys;

    private HelperKeys(SourceEditor editor) {
        this.editor = editor;
    }

    static void install(SourceEditor editor) {
        var keys = new HelperKeys(editor);
        editor.addEventFilter(KeyEvent.KEY_PRESSED, keys::pressed);
        editor.addEventFilter(KeyEvent.KEY_TYPED, keys::typed);
        editor.area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> editor.closeHelpers());
        editor.area.addEventFilter(ScrollEvent.ANY, event -> editor.closeHelpers());
        editor.focusWithinProperty().subscribe(focused -> editor.closeHelpers());
    }

    private void pressed(KeyEvent event) {
        keys += event.getCode().isModifierKey() ? 0 : 1;
        editor.completions.pressed(event);
        if (event.isConsumed()) {
            return;
        }
        editor.snippets.pressed(event);
        KeyCode key = event.getCode();
        if (key == KeyCode.BACK_SPACE || key == KeyCode.DELETE) {
            afterwards(() -> {
                editor.completions.model.erased(editor.caret());
                editor.callHint.follow(false);
            });
        } else if (key == KeyCode.LEFT || key == KeyCode.RIGHT) {
            afterwards(() -> editor.callHint.follow(false));
        } else if (key.isNavigationKey() || key == KeyCode.ESCAPE || key == KeyCode.ENTER || key == KeyCode.TAB) {
            editor.callHint.close();
        }
    }

    private void typed(KeyEvent event) {
        if (editor.area.isEditable() && Typing.wouldEdit(event)) {
            String character = event.getCharacter();
            afterwards(() -> {
                // In a snippet Tab goes to the next part, so no list may come up unasked and take it.
                boolean mayOpen = !editor.snippets.stops.isActive();
                editor.completions.model.typed(editor.caret(), editor.contextAtCaret(), mayOpen);
                editor.callHint.follow(mayOpen && "(, ".contains(character));
            });
        }
    }

    /** Once the key has had its effect, unless a later key has moved on from there. */
    private void afterwards(Runnable action) {
        int number = keys;
        Platform.runLater(() -> {
            if (number == keys && editor.area.isFocused()) {
                action.run();
            }
        });
    }
}
