package tadpole.ui.game;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import tadpole.debugger.Message;
import tadpole.debugger.SourceSpan;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.Form;
import tadpole.ui.controls.Sheets;

/** Shows the ways to change a library's message, each with the code that it would add. */
final class OverrideForm extends Form {
    private static final int MOST_LINES_SHOWN = 8;

    private final List<Button> choices = new ArrayList<>();

    private OverrideForm(Sheets sheets, Message message, Consumer<Message.Way> insert) {
        super("Override " + message.name());
        for (Message.Way way : message.ways()) {
            List<String> lines = way.code().lines().toList();
            Label code = Controls.paragraph(
                    lines.size() > MOST_LINES_SHOWN
                            ? String.join("\n", lines.subList(0, MOST_LINES_SHOWN)) + "\n…"
                            : way.code(),
                    "override-code");
            code.setMaxWidth(Double.MAX_VALUE);
            SourceSpan object = way.object();
            Button choice = Controls.button(
                    "override-" + choices.size(),
                    object == null
                            ? "Add to My Game"
                            : "Add to the Object in " + object.file().fileName(),
                    () -> {
                        sheets.close();
                        insert.accept(way);
                    });
            choice.getStyleClass().add(Styles.ACCENT);
            choices.add(choice);
            addField(way.title(), code, choice);
        }
        addCancelButton(sheets::close);
    }

    static void show(Sheets sheets, Message message, Consumer<Message.Way> insert) {
        var form = new OverrideForm(sheets, message, insert);
        sheets.show(form, form.choices.get(0));
    }
}
