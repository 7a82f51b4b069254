package tadpole.ui.playtest;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.PlayTester;
import tadpole.debugger.SourceLocation;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.RowList;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.controls.Visibility;

/** The findings of a search, or else the replies to every action on one thing. */
public final class PlayTestPane extends ToolPane {
    private final BooleanProperty showsReplies = new SimpleBooleanProperty();
    private final RepliesModel replies;
    private final ComboBox<PlayTester.Subject> chooser;

    public PlayTestPane(
            FindingsModel findings,
            RepliesModel replies,
            ObservableValue<Boolean> isOpen,
            Consumer<SourceLocation> navigate) {
        super("Play-Test");
        this.replies = replies;
        ObservableValue<Boolean> isInSight = Visibility.of(this);
        replies.showing()
                .bind(Bindings.createBooleanBinding(
                        () -> showsReplies.get() && isInSight.getValue(), showsReplies, isInSight));
        var view = new FindingsView(findings, navigate);
        Node searchTools = view.tools(isOpen);
        chooser = chooser();
        Controls.showWhile(searchTools, showsReplies.not());
        Controls.showWhile(chooser, showsReplies);
        HBox.setHgrow(searchTools, Priority.ALWAYS);
        HBox.setHgrow(chooser, Priority.ALWAYS);
        var group = new ToggleGroup();
        addTools(
                tab("playtest-show-findings", "Findings", false, group),
                tab("playtest-show-replies", "Try Everything", true, group),
                searchTools,
                chooser);
        Node findingsList = view.content();
        Node table = table(navigate);
        showsReplies.subscribe(isReplies -> setCenter(isReplies ? table : findingsList));
    }

    public void showFindings() {
        showsReplies.set(false);
    }

    public void showReplies() {
        showsReplies.set(true);
        chooser.requestFocus();
    }

    private Node tab(String id, String title, boolean isReplies, ToggleGroup group) {
        var button = new ToggleButton(title);
        button.setId(id);
        button.getStyleClass().add("playtest-section");
        button.setMinWidth(USE_PREF_SIZE);
        button.setToggleGroup(group);
        button.setOnAction(event -> button.setSelected(true));
        button.selectedProperty().subscribe((was, isSelected) -> {
            if (isSelected) {
                showsReplies.set(isReplies);
            }
        });
        showsReplies.subscribe(now -> button.setSelected(now == isReplies));
        return button;
    }

    private ComboBox<PlayTester.Subject> chooser() {
        var things = new ComboBox<>(replies.subjects());
        things.setId("playtest-subject");
        things.setAccessibleText("Thing");
        things.setMaxWidth(Double.MAX_VALUE);
        things.setCellFactory(list -> new SubjectCell(""));
        things.setButtonCell(new SubjectCell("Choose a thing"));
        things.setPromptText("Choose a thing");
        replies.chosen().subscribe(chosen -> things.setValue(chosen.orElse(null)));
        things.valueProperty().subscribe((was, subject) -> {
            if (subject != null && !replies.chosen().getValue().equals(Optional.of(subject))) {
                replies.choose(subject);
            }
        });
        return things;
    }

    private Node table(Consumer<SourceLocation> navigate) {
        var table = new RowList<>(
                "playtest-replies", replies.rows(), PlayTestPane::row, row -> Optional.ofNullable(row.reply())
                        .map(PlayTester.Reply::source)
                        .ifPresent(navigate));
        Label empty = Controls.placeholder("");
        empty.textProperty().bind(replies.placeholder());
        table.setPlaceholder(empty);
        return table;
    }

    private static Node row(RepliesModel.Row row) {
        PlayTester.Reply reply = row.reply();
        if (reply == null) {
            return Controls.label(row.heading(), "reply-heading");
        }
        boolean hasFailed = !reply.failure().isEmpty();
        Label command = Controls.paragraph(reply.command(), "reply-command");
        command.setTooltip(new Tooltip(reply.action()));
        Label text = Controls.paragraph(
                hasFailed ? reply.failure() : reply.text().isEmpty() ? "(nothing)" : reply.text(),
                hasFailed ? "reply-failure" : reply.source() != null ? "reply-authors" : "reply-librarys");
        return RowList.row(List.of(command), text, List.of());
    }

    private static final class SubjectCell extends ListCell<PlayTester.Subject> {
        private final String whenEmpty;

        SubjectCell(String whenEmpty) {
            this.whenEmpty = whenEmpty;
        }

        @Override
        protected void updateItem(PlayTester.@Nullable Subject subject, boolean empty) {
            super.updateItem(subject, empty);
            setText(subject == null ? whenEmpty : subject.name());
        }
    }
}
