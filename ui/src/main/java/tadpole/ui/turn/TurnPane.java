package tadpole.ui.turn;

import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import tadpole.debugger.SourceLocation;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.controls.Visibility;

/** A choice of turn and of section, above the lines of the answer. */
public final class TurnPane extends ToolPane {
    private final TurnViewModel model;
    private final TextField field = Controls.searchField("turn-words", "");

    public TurnPane(TurnViewModel model, Consumer<SourceLocation> navigate) {
        super("Turn");
        this.model = model;
        model.showing().bind(Visibility.of(this));
        field.textProperty().bindBidirectional(model.words());
        field.promptTextProperty().bind(model.section().map(TurnSection::prompt));
        field.accessibleTextProperty().bind(field.promptTextProperty());
        field.setOnAction(event -> model.enterWords());
        HBox.setHgrow(field, Priority.ALWAYS);
        addTools(chooser(), sectionButtons(), field);
        setCenter(new LineList(model, navigate).node());
    }

    private Node chooser() {
        var chooser = new ComboBox<>(model.turns());
        chooser.setId("turn-chooser");
        chooser.setAccessibleText("Turn");
        chooser.setPromptText("No turn yet");
        chooser.disableProperty().bind(Bindings.isEmpty(model.turns()));
        Runnable showChosen = () ->
                chooser.setValue(model.turns().isEmpty() ? null : model.turn().getValue());
        model.turn().subscribe(showChosen);
        model.turns().subscribe(showChosen);
        chooser.valueProperty().subscribe((was, chosen) -> {
            // The control also changes its value by itself, when its items are replaced.
            if (chosen != null && (chooser.isShowing() || chooser.isFocused())) {
                model.choose(chosen);
            }
        });
        return chooser;
    }

    private Node sectionButtons() {
        var group = new ToggleGroup();
        var buttons = new HBox();
        buttons.setAlignment(Pos.CENTER_LEFT);
        buttons.setMinWidth(USE_PREF_SIZE);
        for (TurnSection section : model.sections()) {
            var button = new ToggleButton(section.title());
            button.setId("turn-" + section.id());
            button.getStyleClass().add("turn-section");
            button.setToggleGroup(group);
            button.setOnAction(event -> {
                button.setSelected(true);
                model.ask(section, "");
            });
            // The arrow keys select a neighbour in the group, and fire no action.
            button.selectedProperty().subscribe((was, isSelected) -> {
                if (isSelected && !model.section().getValue().equals(section)) {
                    model.ask(section, "");
                }
            });
            model.section().subscribe(chosen -> button.setSelected(chosen.equals(section)));
            buttons.getChildren().add(button);
        }
        return buttons;
    }
}
