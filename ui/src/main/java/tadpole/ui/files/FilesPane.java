package tadpole.ui.files;

import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import tadpole.debugger.SourceFile;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.RowList;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.session.SessionModel;

/** Lists the source files under a filter. Enter in the filter opens the best match. */
public final class FilesPane extends ToolPane {
    private final TextField filter = Controls.searchField("file-filter", "Filter by name");

    public FilesPane(SessionModel session, Consumer<SourceFile> open) {
        super("Source files");
        var model = new FilesViewModel(session);
        RowList<SourceFile> list = new RowList<>("files", model.shown(), FilesPane::render, open);
        list.setAccessibleText("Source files");
        Label placeholder = Controls.placeholder("");
        placeholder
                .textProperty()
                .bind(model.filter()
                        .map(text -> text.isEmpty()
                                ? "The source files of a debug build are listed here."
                                : "No file matches the filter."));
        list.setPlaceholder(placeholder);

        filter.textProperty().bindBidirectional(model.filter());
        filter.setOnAction(event -> model.shown().stream().findFirst().ifPresent(open));
        filter.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN) {
                list.requestFocus();
                list.getSelectionModel().selectFirst();
                event.consume();
            } else if (event.getCode() == KeyCode.ESCAPE) {
                filter.clear();
            }
        });
        VBox.setMargin(filter, new Insets(6));
        VBox.setVgrow(list, Priority.ALWAYS);
        list.setMinHeight(0);
        setCenter(new VBox(filter, list));
    }

    public void focusFilter() {
        filter.requestFocus();
        filter.selectAll();
    }

    private static Node render(SourceFile file) {
        Label name = Controls.label(file.fileName());
        name.setTooltip(new Tooltip(file.recordedPath()));
        return RowList.row(
                List.of(name), Controls.label(FilesViewModel.folderName(file), "dim", "trailing"), List.of());
    }
}
