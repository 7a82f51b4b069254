package tadpole.ui.project;

import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.Form;
import tadpole.ui.controls.Sheets;

/** Asks for the name of a new source or header. */
final class NewFileForm extends Form {
    private final TextField name = new TextField();

    NewFileForm(Sheets sheets, Consumer<NewFile> create) {
        super("New File");
        Runnable confirm = () -> {
            var wanted = new NewFile(name.getText());
            wanted.mistake().ifPresentOrElse(this::showMistake, () -> {
                sheets.close();
                create.accept(wanted);
            });
        };
        name.setOnAction(event -> confirm.run());
        addField(
                "Name",
                name,
                Controls.paragraph("Such as cellar or rooms/cellar. A name that ends in .h makes a header.", "dim"));
        addButtons("Create", confirm, sheets::close);
    }

    Node firstField() {
        return name;
    }
}
