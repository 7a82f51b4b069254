package tadpole.ui.source;

import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** Asks for a line number, and moves the caret there. */
final class GoToLineBar extends EditorBar {
    GoToLineBar(ObservableValue<Optional<SourceEditor>> editor) {
        super("go-to-line", "Go to line", editor);
        field.setPrefColumnCount(7);
        field.setOnAction(event -> editor.getValue().ifPresent(this::go));
    }

    @Override
    void open() {
        editor.getValue().ifPresent(shown -> result.setText("1 to " + shown.lineCount()));
        super.open();
    }

    private void go(SourceEditor shown) {
        try {
            shown.goTo(Integer.parseInt(field.getText().strip()), 1, 0);
            close();
        } catch (NumberFormatException notANumber) {
            result.setText("Type a number from 1 to " + shown.lineCount());
        }
    }
}
