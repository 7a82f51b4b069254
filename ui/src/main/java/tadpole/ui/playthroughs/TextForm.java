package tadpole.ui.playthroughs;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.TextField;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.Form;
import tadpole.ui.controls.Sheets;

/** Asks for one line of text. */
final class TextForm extends Form {
    private final TextField field = new TextField();

    /** What to ask. */
    record Question(String title, String caption, String explanation, String button, String suggestion) {}

    private TextForm(Sheets sheets, Question question, Function<String, Optional<String>> take) {
        super(question.title());
        Runnable confirm = () -> take.apply(field.getText()).ifPresentOrElse(this::showMistake, sheets::close);
        field.setId("form-text");
        field.setText(question.suggestion());
        field.setOnAction(event -> confirm.run());
        addField(question.caption(), field, Controls.paragraph(question.explanation(), "dim"));
        addButtons(question.button(), confirm, sheets::close);
    }

    /** {@code take} acts on the answer, or else says what is wrong with it. */
    static void show(Sheets sheets, Question question, Function<String, Optional<String>> take) {
        var form = new TextForm(sheets, question, take);
        sheets.show(form, form.field);
        form.field.selectAll();
    }

    static void ask(Sheets sheets, Question question, Consumer<String> take) {
        show(sheets, question, text -> {
            take.accept(text);
            return Optional.empty();
        });
    }
}
