package tadpole.ui.source;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import tadpole.ui.controls.Controls;

/** The note that appears when the pointer rests on a word: its problems, its value, and its documentation. */
final class HoverNote {
    private static final Duration DELAY = Duration.ofMillis(450);

    /** How long the pointer has to get from the word to a note with something in it to click. */
    private static final double MILLIS_TO_REACH = 400;

    final VBox box = new VBox();

    private final Label label = Controls.paragraph("");
    private final PauseTransition leaving = new PauseTransition(javafx.util.Duration.millis(MILLIS_TO_REACH));
    private final SourceEditor editor;
    private final SourceHooks hooks;

    /** Counts the requests, so that a late answer to an earlier one is not shown. */
    private int request;

    private int anchor;
    private boolean hasDetail;

    /** Whether its detail is in use, so that it stays wherever the pointer goes. */
    private boolean isPinned;

    HoverNote(SourceEditor editor, SourceHooks hooks) {
        this.editor = editor;
        this.hooks = hooks;
        box.getStyleClass().add("hover-note");
        label.setMinHeight(0);
        hide();
        CodeArea area = editor.area;
        area.setMouseOverTextDelay(DELAY);
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN, event -> {
            if (!isPinned && !box.isHover()) {
                show(event.getCharacterIndex());
            }
        });
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> pointerLeft());
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> hide());
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hide());
        area.addEventFilter(ScrollEvent.ANY, event -> hide());
        area.focusedProperty().subscribe(focused -> hideUnlessInUse());
        leaving.setOnFinished(event -> hideUnlessInUse());
        box.addEventHandler(MouseEvent.MOUSE_EXITED, event -> pointerLeft());
        box.addEventHandler(ActionEvent.ACTION, event -> pin());
        box.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                area.requestFocus();
                hide();
            }
        });
    }

    void hide() {
        request++;
        leaving.stop();
        hasDetail = false;
        isPinned = false;
        box.setVisible(false);
        box.getChildren().clear();
    }

    private void hideUnlessInUse() {
        if (!isPinned && !(hasDetail && box.isHover())) {
            hide();
        }
    }

    private void pointerLeft() {
        if (hasDetail) {
            leaving.playFromStart();
        } else {
            hide();
        }
    }

    private void pin() {
        isPinned = true;
        box.getChildren().remove(label);
        editor.place(box, anchor);
    }

    /** Answers a command at the caret, until the next key. */
    void say(String text) {
        hide();
        anchor = editor.area.getCaretPosition();
        fill(List.of(Note.of(text)));
    }

    void show(int offset) {
        hide();
        int asked = request;
        anchor = offset;
        SourcePoint point = editor.pointAt(offset);
        List<CompletableFuture<Optional<Note>>> notes = new ArrayList<>();
        editor.gutter.marksOn(point.location().line()).stream()
                .filter(mark -> mark.column() > 0)
                .forEach(
                        mark -> notes.add(CompletableFuture.completedFuture(Optional.of(Note.of(mark.explanation())))));
        // A value, from the debugger, matters more than documentation, which is registered first.
        int problems = notes.size();
        hooks.hovers.forEach(
                hover -> notes.add(problems, hover.apply(point).exceptionally(failure -> Optional.empty())));
        for (CompletableFuture<Optional<Note>> note : notes) {
            var unused = note.thenRun(() -> Platform.runLater(() -> {
                if (asked == request && !isPinned) {
                    fill(notes.stream()
                            .flatMap(each -> each.getNow(Optional.empty()).stream())
                            .toList());
                }
            }));
        }
    }

    private void fill(List<Note> notes) {
        label.setText(
                notes.stream().map(Note::text).filter(text -> !text.isEmpty()).collect(Collectors.joining("\n\n")));
        List<Node> details = notes.stream()
                .flatMap(note -> note.detail().stream())
                .map(Supplier::get)
                .toList();
        details.forEach(detail -> VBox.setVgrow(detail, Priority.ALWAYS));
        hasDetail = !details.isEmpty();
        box.getChildren().setAll(label.getText().isEmpty() ? List.of() : List.of(label));
        box.getChildren().addAll(details);
        box.setMouseTransparent(!hasDetail);
        box.setVisible(!box.getChildren().isEmpty());
        editor.area.setAccessibleHelp(label.getText());
        editor.place(box, anchor);
    }
}
