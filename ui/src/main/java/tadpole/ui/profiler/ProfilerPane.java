package tadpole.ui.profiler;

import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceLocation;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.ToolPane;

/** Shows the latest profile as a table or as a flame graph. Both lead to the source. */
public final class ProfilerPane extends ToolPane {
    private final TableView<MethodTotal> table = new TableView<>();

    public ProfilerPane(ProfilerViewModel model, Consumer<SourceLocation> navigate) {
        super("Profiler");
        setUpTable(navigate);
        var flames = new FlameGraph(navigate);
        table.setPlaceholder(adviceOf(model));
        flames.setPlaceholder(adviceOf(model));
        model.profile().subscribe(profile -> {
            table.getItems().setAll(profile.map(latest -> latest.totals).orElse(List.of()));
            table.sort();
            flames.show(profile.map(latest -> latest.root));
        });

        var record = new Button();
        record.setId("record-profile");
        record.textProperty().bind(model.recording().map(on -> on ? "Stop" : "Start"));
        record.setOnAction(event -> model.toggle());
        var graph = new CheckBox("Flame graph");
        graph.setId("show-flames");
        centerProperty().bind(graph.selectedProperty().map(on -> on ? flames : table));
        addTools(record, graph);
    }

    private static Label adviceOf(ProfilerViewModel model) {
        Label advice = Controls.placeholder("");
        advice.textProperty().bind(model.advice());
        return advice;
    }

    private void setUpTable(Consumer<SourceLocation> navigate) {
        table.setId("profile");
        table.setAccessibleText("Time spent in each method");
        table.getStyleClass().add(Tweaks.EDGE_TO_EDGE);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        addColumn("Method", 200, MethodTotal::name, name -> name);
        addColumn("Calls", 60, MethodTotal::calls, String::valueOf);
        addColumn("Own ms", 75, MethodTotal::ownNanos, MethodTotal::milliseconds);
        addColumn("Total ms", 75, MethodTotal::totalNanos, MethodTotal::milliseconds);
        Runnable showSource =
                () -> Optional.ofNullable(table.getSelectionModel().getSelectedItem())
                        .map(MethodTotal::source)
                        .ifPresent(navigate);
        table.setRowFactory(unused -> {
            var row = new TableRow<MethodTotal>();
            row.setOnMouseClicked(event -> showSource.run());
            return row;
        });
        table.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                showSource.run();
            }
        });
    }

    private <T> void addColumn(String title, double width, Function<MethodTotal, T> value, Function<T, String> format) {
        var column = new TableColumn<MethodTotal, T>(title);
        column.setPrefWidth(width);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new SimpleObjectProperty<>(value.apply(cell.getValue())));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setText(item == null ? null : format.apply(item));
                setTooltip(item instanceof String name ? new Tooltip(name) : null);
            }
        });
        if (!table.getColumns().isEmpty()) {
            column.getStyleClass().add("figure");
        }
        table.getColumns().add(column);
    }
}
