package tadpole.ui.source;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import tadpole.ui.controls.Controls;

/** A strip across a source tab that offers to unlock a library file, and says why typing into a file does nothing. */
final class LockBar extends HBox {
    private static final String ADVICE = " To change what it does, use 'modify' or 'replace' in a file of your own.";

    private final EditedFile file;
    private final Label text = Controls.paragraph("");
    private final Button unlock;

    LockBar(EditedFile file, Runnable focusText) {
        this.file = file;
        unlock = Controls.button("unlock-file", "Unlock", () -> {
            file.lock().unlock();
            focusText.run();
        });
        // A space that was meant for the game must not press it.
        unlock.setFocusTraversable(false);
        HBox.setHgrow(text, Priority.ALWAYS);
        text.setMaxWidth(Double.MAX_VALUE);
        getChildren().addAll(new FontIcon(MaterialDesignL.LOCK_OUTLINE), text, unlock);
        managedProperty().bind(visibleProperty());
        unlock.managedProperty().bind(unlock.visibleProperty());
        file.lock().state().subscribe(this::refresh);
        file.lock().hasRefused().subscribe(this::refresh);
        file.prompt().subscribe(prompt -> refresh());
    }

    private void refresh() {
        boolean hasRefused = file.lock().hasRefused().getValue();
        boolean isLocked = file.lock().isLocked();
        setVisible(hasRefused || (isLocked && file.prompt().getValue().isEmpty()));
        unlock.setVisible(isLocked);
        getStyleClass().setAll("notice", hasRefused ? "warning" : "info", "prompt-bar", "lock-bar");
        text.setText(hasRefused ? "Nothing was changed. " + reason() : "This is a library file, so it is locked.");
    }

    private String reason() {
        return switch (file.lock().state().getValue()) {
            case LOCKED -> "This library file is locked, because other games may share it." + ADVICE;
            case BUNDLED -> "This file is part of Tadpole's system library." + ADVICE;
            case READ_ONLY, OPEN -> "This file is read-only on the disk.";
        };
    }
}
