package tadpole.ui.source;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import tadpole.ui.controls.Controls;

/** The note that appears when the pointer rests on a word: its problems, its value, and its documentation. */
final class HoverNote {
    private static final Duration DELAY = Duration.ofMillis(450);

    final Label label = Controls.paragraph("", "hover-note");

    private final SourceEditor editor;
    private final SourceHooks hooks;

    /** Counts the requests, so that a late answer to an earlier one is not shown. */
    private int request;

    HoverNote(SourceEditor editor, SourceHooks hooks) {
        this.editor = editor;
        this.hooks = hooks;
        label.setVisible(false);
        label.setMouseTransparent(true);
        CodeArea area = editor.area;
        area.setMouseOverTextDelay(DELAY);
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN, event -> show(event.getCharacterIndex()));
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> hide());
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> hide());
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hide());
        area.addEventFilter(ScrollEvent.ANY, event -> hide());
        area.focusedProperty().subscribe(focused -> hide());
    }

    void hide() {
        request++;
        label.setVisible(false);
    }

    void show(int offset) {
        hide();
        int asked = request;
        SourcePoint point = editor.pointAt(offset);
        List<CompletableFuture<Optional<String>>> notes = new ArrayList<>();
        editor.gutter.marksOn(point.location().line()).stream()
                .filter(mark -> mark.column() > 0)
                .forEach(mark -> notes.add(CompletableFuture.completedFuture(Optional.of(mark.explanation()))));
        // A value, from the debugger, matters more than documentation, which is registered first.
        int problems = notes.size();
        hooks.hovers.forEach(
                hover -> notes.add(problems, hover.apply(point).exceptionally(failure -> Optional.empty())));
        for (CompletableFuture<Optional<String>> note : notes) {
            var unused = note.thenRun(() -> Platform.runLater(() -> {
                if (asked == request) {
                    label.setText(notes.stream()
                            .flatMap(each -> each.getNow(Optional.empty()).stream())
                            .collect(Collectors.joining("\n\n")));
                    label.setVisible(!label.getText().isEmpty());
                    editor.area.setAccessibleHelp(label.getText());
                    editor.place(label, offset);
                }
            }));
        }
    }
}
