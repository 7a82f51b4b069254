package tadpole.ui.log;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.LogEntry;
import tadpole.debugger.SourceLocation;
import tadpole.ui.common.Threads;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.RowList;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.controls.Visibility;
import tadpole.ui.session.SessionModel;

/** Lists log messages with their turns, each with a link to its line. A click elsewhere goes back to its moment. */
public final class LogPane extends ToolPane {
    private static final KeyCombination COPY = KeyCombination.valueOf("Shortcut+C");

    /** More than a row or a tooltip can show. Copying gives the whole message. */
    private static final int MAX_SHOWN_LENGTH = 1_000;

    /** In a narrower pane, the message needs the room more than its time does. */
    private static final double WIDTH_FOR_TIMES = 520;

    private final ObservableValue<Boolean> isWide = widthProperty().greaterThan(WIDTH_FOR_TIMES);
    private final LogViewModel model;
    private final Consumer<SourceLocation> navigate;

    public LogPane(
            SessionModel session,
            Threads threads,
            ObservableValue<List<BreakpointSpec>> armed,
            Consumer<SourceLocation> navigate) {
        super("Debug log");
        this.navigate = navigate;
        model = new LogViewModel(session, ZoneId.systemDefault());
        model.showing().bind(Visibility.of(this));
        setCenter(list());
        Label status = Controls.paragraph("", "dim", "log-status");
        status.textProperty().bind(new LogFiller(session, threads, armed, model).status());
        Controls.showWhile(status, status.textProperty().isNotEmpty());
        setBottom(status);

        TextField filter = Controls.searchField("log-filter", "Filter");
        filter.textProperty().bindBidirectional(model.filter());
        Button copy = Controls.iconButton(
                "copy-log", MaterialDesignC.CONTENT_COPY, "Copy the messages shown", () -> copy(model.shown()));
        copy.disableProperty().bind(Bindings.isEmpty(model.shown()));
        addTools(
                filter,
                copy,
                Controls.iconButton("clear-log", MaterialDesignD.DELETE_SWEEP_OUTLINE, "Clear the log", model::clear));
    }

    /** How many messages have come since the pane was last in sight. */
    public ObservableValue<Number> unseen() {
        return model.unseen();
    }

    private RowList<LogEntry> list() {
        RowList<LogEntry> list = new RowList<>("log", model.shown(), this::render, entry -> {
            if (!model.travelTo(entry)) {
                follow(entry);
            }
        });
        list.setAccessibleText("Debug log");
        Label placeholder = Controls.placeholder("");
        placeholder
                .textProperty()
                .bind(model.filter()
                        .map(text -> text.isEmpty()
                                ? "What the game logs with t3DebugTrace(T3DebugLog, 'text') appears here, with the messages of logging breakpoints."
                                : "No message matches the filter."));
        list.setPlaceholder(placeholder);
        list.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (COPY.match(event)) {
                copy(list.getSelectionModel().getSelectedItems());
            }
        });
        Visibility.scrollWhileShown(list, () -> showLatest(list));
        return list;
    }

    /** The list holds still for a user who is reading in it. */
    private static void showLatest(ListView<LogEntry> list) {
        if (!list.isFocused() && !list.getItems().isEmpty()) {
            // One beyond the last row means the very bottom.
            list.scrollTo(list.getItems().size());
        }
    }

    private Node render(LogEntry entry) {
        String text = entry.message().substring(0, Math.min(entry.message().length(), MAX_SHOWN_LENGTH));
        Label message = Controls.label(text.strip().replace("\n", " ⏎ "));
        message.setWrapText(true);
        message.getStyleClass().add("log-message");
        message.setTooltip(new Tooltip(model.time(entry) + "  " + text));
        List<Region> links = new ArrayList<>();
        if (entry.location() != null) {
            var link = new Hyperlink(entry.location().toString());
            link.setFocusTraversable(false);
            link.setOnAction(event -> follow(entry));
            links.add(link);
        }
        Label time = Controls.label(model.time(entry), "dim");
        Controls.showWhile(time, isWide);
        return RowList.row(List.of(time, Controls.label(LogViewModel.turn(entry), "dim")), message, links);
    }

    private void follow(LogEntry entry) {
        Optional.ofNullable(entry.location()).ifPresent(navigate);
    }

    private void copy(List<LogEntry> entries) {
        if (!entries.isEmpty()) {
            Controls.copyToClipboard(model.asText(entries));
        }
    }
}
