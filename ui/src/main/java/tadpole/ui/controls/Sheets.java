package tadpole.ui.controls;

import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The layer over the window in which one form or list at a time has the keyboard, until Escape closes it. */
public final class Sheets extends StackPane {
    private @Nullable Node previousFocus;
    private @Nullable Node first;

    public Sheets() {
        getStyleClass().add("sheets");
        setAlignment(Pos.TOP_CENTER);
        setVisible(false);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                close();
            }
        });
        // What the sheet leaves unused would otherwise reach the menus behind it.
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() || event.getCode().isFunctionKey()) {
                event.consume();
            }
        });
        setOnMousePressed(event -> {
            if (equals(event.getTarget())) {
                close();
            }
        });
        sceneProperty().flatMap(scene -> scene.focusOwnerProperty()).subscribe(owner -> keepFocus(owner));
    }

    /** Shows a sheet in place of any other, and gives the keyboard to one of its controls. */
    public void show(Region sheet, Node focus) {
        if (!isVisible()) {
            previousFocus = getScene().getFocusOwner();
        }
        first = null;
        sheet.getStyleClass().add("sheet");
        sheet.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        getChildren().setAll(sheet);
        setVisible(true);
        // A field without its skin would drop the keys that come before the next frame.
        sheet.applyCss();
        focus.requestFocus();
        first = focus;
    }

    public void close() {
        first = null;
        setVisible(false);
        getChildren().clear();
        if (previousFocus != null) {
            previousFocus.requestFocus();
            previousFocus = null;
        }
    }

    private void keepFocus(@Nullable Node owner) {
        Node home = first;
        if (home != null && owner != null && !Controls.isWithin(owner, this)) {
            Platform.runLater(home::requestFocus);
        }
    }
}
