package tadpole.ui.source;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import tadpole.ui.controls.Controls;

/** A strip across a source tab that asks the author to settle something. */
final class PromptBar extends HBox {
    private final Label text = Controls.paragraph("");
    private String shown = "";

    PromptBar(ObservableValue<Optional<Prompt>> prompt) {
        getStyleClass().addAll("notice", "warning", "prompt-bar");
        HBox.setHgrow(text, Priority.ALWAYS);
        text.setMaxWidth(Double.MAX_VALUE);
        Controls.showWhile(this, prompt.map(Optional::isPresent));
        // A button that was replaced between the press and the release of a click would lose the click.
        prompt.subscribe(now -> now.filter(asked -> !asked.text().equals(shown)).ifPresent(this::show));
    }

    static List<Button> buttons(Prompt prompt) {
        return prompt.choices().stream()
                .map(choice -> Controls.button(
                        choice.title().toLowerCase(Locale.ROOT).replaceAll("\\W+", "-") + "-choice",
                        choice.title(),
                        choice.action()))
                .toList();
    }

    private void show(Prompt prompt) {
        shown = prompt.text();
        text.setText(shown);
        getChildren().setAll(text);
        getChildren().addAll(buttons(prompt));
    }
}
