package tadpole.ui.game;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import tadpole.debugger.ScreenEvent;
import tadpole.ui.controls.Controls;

/** The game's dialogs. They sit above the command line and block nothing, so that the debugger stays in reach. */
final class QuestionBar extends VBox {
    private static final int LONGEST_PROMPT = 600;
    private static final int MOST_BUTTONS = 12;

    private final GameViewModel model;
    private final Label prompt = new Label();
    private final FlowPane buttons = new FlowPane();

    QuestionBar(GameViewModel model) {
        this.model = model;
        setId("game-question");
        prompt.setWrapText(true);
        prompt.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(prompt, buttons);
        Controls.showWhile(this, model.question().map(Optional::isPresent));
        model.question().subscribe(this::update);
        model.fileToReplace().subscribe(this::update);
    }

    private void update() {
        buttons.getChildren().clear();
        ScreenEvent question = model.question().getValue().orElse(null);
        if (question instanceof ScreenEvent.Question asked) {
            setPrompt(asked.prompt());
            for (int i = 0; i < Math.min(MOST_BUTTONS, asked.labels().size()); i++) {
                int number = i + 1;
                add(
                        asked.labels().get(i).replace("&", ""),
                        number == asked.defaultButton(),
                        () -> model.pressButton(number));
            }
        } else if (question instanceof ScreenEvent.FileQuestion file) {
            String existing = model.fileToReplace().getValue();
            setPrompt(
                    existing.isEmpty()
                            ? file.prompt()
                            : existing + " already exists. Replace it, or type another name.");
            add(!existing.isEmpty() ? "Replace" : file.saving() ? "Save" : "Open", true, model::submit);
            add("Browse…", false, () -> browse(file));
            add("Cancel", false, model::cancelQuestion);
        }
    }

    private void setPrompt(String text) {
        prompt.setText(text.length() > LONGEST_PROMPT ? text.substring(0, LONGEST_PROMPT) + "…" : text);
    }

    private void add(String label, boolean usual, Runnable action) {
        var button = new Button(label);
        button.setMnemonicParsing(false);
        button.getStyleClass().add(Styles.SMALL);
        if (usual) {
            button.getStyleClass().add(Styles.ACCENT);
        }
        button.setOnAction(event -> action.run());
        buttons.getChildren().add(button);
    }

    private void browse(ScreenEvent.FileQuestion question) {
        var chooser = new FileChooser();
        chooser.setTitle(question.prompt());
        File folder = question.folder().toFile();
        chooser.setInitialDirectory(folder.isDirectory() ? folder : null);
        File chosen = question.saving()
                ? chooser.showSaveDialog(getScene().getWindow())
                : chooser.showOpenDialog(getScene().getWindow());
        if (chosen != null) {
            model.answer(chosen.getPath());
        }
    }
}
