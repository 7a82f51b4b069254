package tadpole.ui.navigation;

import java.util.List;
import java.util.function.BiConsumer;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.Form;
import tadpole.ui.controls.Sheets;
import tadpole.ui.source.FileEdits;

/** Asks for a new name, and shows each line that it would change. */
final class RenameForm extends Form {
    private final TextField name;

    private RenameForm(String old, RenameModel model, Sheets sheets, BiConsumer<String, List<FileEdits>> rename) {
        super("Rename " + old);
        name = new TextField(old);
        name.setId("new-name");
        var lines = new PlaceTree<Finding>("rename-preview", FindingRows::render, row -> {});
        Label count = Controls.label("", "dim");
        count.setId("rename-count");
        addField("New name", name);
        addField("What will change", lines, count);
        Runnable confirm = () -> model.confirm(changes -> {
            sheets.close();
            rename.accept(name.getText().strip(), changes);
        });
        addButtons("Rename", confirm, sheets::close);
        name.setOnAction(event -> confirm.run());
        name.textProperty().subscribe((before, text) -> {
            if (text.strip().equals(old)) {
                model.begin(old);
            } else {
                model.propose(text.strip());
            }
        });
        parentProperty().subscribe((before, parent) -> model.cancel());
        model.preview().subscribe(preview -> {
            FindingRows.fill(lines.getRoot(), preview.rows());
            showMistake(preview.refusal());
            count.setText(
                    preview.rows().isEmpty()
                            ? ""
                            : Finding.count(preview.rows(), "place", "places")
                                    + ". Prose and comments stay as they are.");
        });
    }

    static void show(String old, RenameModel model, Sheets sheets, BiConsumer<String, List<FileEdits>> rename) {
        var form = new RenameForm(old, model, sheets, rename);
        sheets.show(form, form.name);
        form.name.selectAll();
    }
}
