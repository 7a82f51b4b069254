package tadpole.ui.console;

import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Threads;
import tadpole.ui.controls.Controls;
import tadpole.ui.session.Inspection;
import tadpole.ui.session.SessionModel;

/** A field for a TADS expression. Tab completes the name before the caret, and Enter submits. */
public final class ExpressionField extends VBox {
    private final TextField field = new TextField();
    private final Label hint = Controls.label("", "dim");
    private final SessionModel session;
    private final Threads threads;
    private @Nullable Completion completion;

    public ExpressionField(String id, String prompt, SessionModel session, Threads threads, Consumer<String> submit) {
        this.session = session;
        this.threads = threads;
        field.setId(id);
        field.setPromptText(prompt);
        field.setAccessibleText(prompt);
        field.setOnAction(event -> {
            submit.accept(field.getText());
            field.clear();
        });
        field.textProperty().subscribe(text -> offer(null));
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        Controls.showWhile(hint, hint.textProperty().isNotEmpty());
        getStyleClass().add("expression-field");
        getChildren().addAll(field, hint);
    }

    public TextField field() {
        return field;
    }

    public void show(String text) {
        field.setText(text);
        field.end();
    }

    /** In an empty field, Tab still moves on to the next control. */
    private void keyPressed(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE) {
            field.clear();
        } else if (event.getCode() == KeyCode.TAB
                && !event.isShiftDown()
                && !event.isControlDown()
                && !field.getText().isEmpty()) {
            session.inspection().getValue().ifPresent(game -> {
                event.consume();
                complete(game);
            });
        }
    }

    private void complete(Inspection game) {
        String whole = field.getText();
        String before = whole.substring(0, field.getCaretPosition());
        if (completion != null && completion.text().equals(before)) {
            apply(completion.next());
            return;
        }
        threads.whenDone(
                game.service().complete(game.stop(), game.frame(), before),
                names -> {
                    if (names.isEmpty()) {
                        hint.setText("No name begins like that.");
                    } else if (field.getText().equals(whole)) {
                        apply(Completion.of(before, names));
                    }
                },
                failure -> hint.setText(Failures.describe(failure)));
    }

    private void apply(Completion chosen) {
        field.replaceText(0, field.getCaretPosition(), chosen.text());
        offer(chosen);
    }

    private void offer(@Nullable Completion chosen) {
        completion = chosen;
        hint.setText(chosen == null ? "" : chosen.hint());
    }
}
