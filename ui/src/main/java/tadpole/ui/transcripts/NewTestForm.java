package tadpole.ui.transcripts;

import java.util.concurrent.CompletableFuture;
import javafx.scene.control.TextField;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.Form;
import tadpole.ui.controls.Sheets;

/** Asks what to call a run that is to be kept as a test. */
final class NewTestForm extends Form {
    private final TextField name = new TextField();

    private NewTestForm(Sheets sheets, TestsModel model, CompletableFuture<String> script, Runnable created) {
        super("Save This Run as a Test");
        Runnable save = () -> model.create(
                name.getText().strip(),
                script,
                () -> {
                    sheets.close();
                    created.run();
                },
                this::showMistake);
        name.setId("test-name");
        name.setOnAction(event -> save.run());
        addField(
                "Name",
                name,
                Controls.paragraph(
                        "What you have typed into the game is kept in the project's tests folder, and played again whenever you run the tests.",
                        "dim"));
        addButtons("Save", save, sheets::close);
    }

    static void show(Sheets sheets, TestsModel model, CompletableFuture<String> script, Runnable created) {
        var form = new NewTestForm(sheets, model, script, created);
        sheets.show(form, form.name);
    }
}
