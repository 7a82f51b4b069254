package tadpole.ui.breakpoints;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.Trigger;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.Form;

/** Asks for the details of a breakpoint. */
final class BreakpointForm extends Form {
    private final ChoiceBox<TriggerKind> kind = new ChoiceBox<>();
    private final TextField target = field("breakpoint-target", "");
    private final TextField condition = field("breakpoint-condition", "");
    private final TextField hitCount = field("breakpoint-hits", "1");
    private final TextField logMessage = field("breakpoint-log", "A message, such as Fuel is <<lamp.fuel>>");
    private final BreakpointSpec original;

    BreakpointForm(BreakpointSpec original, Consumer<BreakpointSpec> accept, Runnable cancel) {
        super(original.trigger() instanceof Trigger.Line line ? "Breakpoint at " + line.location() : "Breakpoint");
        this.original = original;
        kind.setValue(TriggerKind.of(original.trigger()));
        target.setText(TriggerKind.targetOf(original.trigger()));
        if (kind.getValue() != TriggerKind.LINE) {
            kind.setId("breakpoint-kind");
            kind.getItems()
                    .setAll(Stream.of(TriggerKind.values())
                            .filter(each -> each != TriggerKind.LINE)
                            .toList());
            kind.setMaxWidth(Double.MAX_VALUE);
            Label wanted = Controls.label("", "dim");
            wanted.textProperty().bind(kind.valueProperty().map(chosen -> chosen.wanted));
            wanted.setLabelFor(target);
            addField("Stop when", kind, target, wanted);
        }
        condition.setText(original.condition());
        addField("Only if", condition, Controls.label("A condition, such as self == lamp", "dim"));
        hitCount.setText(original.hitCount() > 1 ? String.valueOf(original.hitCount()) : "");
        addField("From hit number", hitCount);
        logMessage.setText(original.logMessage());
        addField("Log this instead of stopping", logMessage);

        List.of(target, condition, hitCount, logMessage).forEach(field -> field.setOnAction(event -> confirm(accept)));
        addButtons("Set Breakpoint", () -> confirm(accept), cancel);
    }

    Node firstField() {
        return kind.getValue() == TriggerKind.LINE ? condition : target;
    }

    private static TextField field(String id, String prompt) {
        var field = new TextField();
        field.setId(id);
        field.setPromptText(prompt);
        field.setPrefColumnCount(30);
        return field;
    }

    private void confirm(Consumer<BreakpointSpec> accept) {
        Optional<Trigger> trigger = kind.getValue().parse(target.getText());
        String hits = hitCount.getText().strip();
        if (trigger.isEmpty()) {
            showMistake("Say what to stop for. " + kind.getValue().wanted + ".");
        } else if (!hits.matches("\\d{0,9}")) {
            showMistake("The hit number must be a whole number, such as 3.");
        } else {
            accept.accept(new BreakpointSpec(
                    trigger.get(),
                    condition.getText().strip(),
                    hits.isEmpty() ? 0 : Integer.parseInt(hits),
                    logMessage.getText().strip(),
                    original.enabled()));
        }
    }
}
