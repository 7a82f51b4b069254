package tadpole.ui.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Threads;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.Form;
import tadpole.ui.controls.Sheets;

/** Asks what a new project is called, what kind it is and where it goes, and makes it. */
final class NewProjectForm extends Form {
    private final TextField title = new TextField();
    private final TextField author = new TextField();
    private final TextField location = new TextField(System.getProperty("user.home", ""));
    private final ToggleGroup kinds = new ToggleGroup();

    NewProjectForm(Sheets sheets, Threads threads, Function<String, Optional<Path>> chooseFolder, Consumer<Path> open) {
        super("New Project");
        title.setId("new-title");
        location.setId("new-location");
        location.setAccessibleText("Keep it in");
        HBox.setHgrow(location, Priority.ALWAYS);
        var browse = Controls.button("new-browse", "Choose…", () -> chooseFolder
                .apply("Choose the folder to keep the project in")
                .ifPresent(folder -> location.setText(folder.toString())));
        Label outcome = Controls.paragraph("", "dim");

        addField("Title", title);
        addField("Author", author);
        addField("Kind", Stream.of(Starter.values()).map(this::choice).toArray(Node[]::new));
        addField("Keep it in", new HBox(8, location, browse), outcome);
        kinds.selectToggle(kinds.getToggles().get(0));

        Runnable create = () -> wanted().mistake()
                .ifPresentOrElse(
                        this::showMistake,
                        () -> threads.inBackground(
                                wanted()::create,
                                file -> {
                                    sheets.close();
                                    open.accept(file);
                                },
                                failure -> showMistake(
                                        "The project could not be made: " + Failures.describe(failure) + ".")));
        addButtons("Create", create, sheets::close);
        for (TextField field : List.of(title, author, location)) {
            field.setOnAction(event -> create.run());
            field.textProperty().subscribe(text -> {
                showMistake("");
                outcome.setText(
                        wanted().mistake().isPresent()
                                ? "The project gets a folder of its own in there."
                                : "The project will be in " + wanted().folder());
            });
        }
    }

    Node firstField() {
        return title;
    }

    private Node choice(Starter starter) {
        var button = new RadioButton(starter.title());
        button.setId("starter-" + starter.id());
        button.setAccessibleHelp(starter.description());
        button.setUserData(starter);
        button.setToggleGroup(kinds);
        var row = new HBox(button, Controls.paragraph(starter.description(), "dim"));
        row.getStyleClass().add("starter");
        return row;
    }

    private NewProject wanted() {
        var starter = (Starter) kinds.getSelectedToggle().getUserData();
        return new NewProject(title.getText(), author.getText(), location.getText(), starter);
    }
}
