package tadpole.ui.playtest;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import tadpole.debugger.Finding;
import tadpole.debugger.SourceLocation;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.RowList;

/** The findings as rows, each with its three buttons, below the search's progress. */
final class FindingsView {
    /** A finding that stands for more places than this lists the first of them. */
    private static final int MOST_DETAILS = 200;

    private final FindingsModel model;
    private final Consumer<SourceLocation> navigate;

    FindingsView(FindingsModel model, Consumer<SourceLocation> navigate) {
        this.model = model;
        this.navigate = navigate;
    }

    Node tools(ObservableValue<Boolean> isOpen) {
        Button start = Controls.button("playtest-start", "Start", model::start);
        start.disableProperty().bind(isOpen.map(open -> !open));
        Button stop = Controls.button("playtest-stop", "Stop", model::stop);
        var duration = new ComboBox<>(FXCollections.observableArrayList(FindingsModel.DURATIONS));
        duration.setId("playtest-duration");
        duration.setAccessibleText("How long to search");
        duration.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable Duration time) {
                return time == null ? "" : time.toMinutes() == 0 ? time.toSeconds() + " s" : time.toMinutes() + " min";
            }

            @Override
            public Duration fromString(String text) {
                return duration.getValue();
            }
        });
        duration.valueProperty().bindBidirectional(model.duration());
        var progress = new ProgressBar();
        progress.setId("playtest-progress");
        progress.progressProperty().bind(model.fraction());
        progress.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(progress, Priority.ALWAYS);
        ObservableValue<Boolean> isIdle = model.running().map(running -> !running);
        Controls.showWhile(start, isIdle);
        Controls.showWhile(duration, isIdle);
        Controls.showWhile(stop, model.running());
        Controls.showWhile(progress, model.running());
        var tools = new HBox(start, stop, duration, progress);
        tools.getStyleClass().add("playtest-tools");
        return tools;
    }

    Node content() {
        var list = new RowList<>("playtest-findings", model.findings(), this::row, finding -> show(finding.source()));
        Label empty = Controls.placeholder("");
        empty.textProperty().bind(Bindings.createStringBinding(this::whyEmpty, model.running(), model.status()));
        list.setPlaceholder(empty);
        list.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            Finding selected = list.getSelectionModel().getSelectedItem();
            if (selected != null && event.getCode() == KeyCode.DELETE) {
                model.dismiss(selected);
            }
        });
        VBox.setVgrow(list, Priority.ALWAYS);
        return new VBox(list, footer("playtest-status", model.status()), footer("playtest-notes", model.notes()));
    }

    private String whyEmpty() {
        if (model.running().getValue()) {
            return "Nothing has been found yet.";
        }
        return model.status().getValue().isEmpty()
                ? "The play-tester types thousands of commands into a copy of your game, and lists what goes wrong."
                : "There are no findings.";
    }

    private static Label footer(String id, ObservableValue<String> text) {
        Label label = Controls.paragraph("", "playtest-footer");
        label.setId(id);
        label.textProperty().bind(text);
        Controls.showWhile(label, text.map(words -> !words.isEmpty()));
        return label;
    }

    private void show(@Nullable SourceLocation source) {
        if (source != null) {
            navigate.accept(source);
        }
    }

    private Node row(Finding finding) {
        Label kind = Controls.label(
                finding.kind().title(),
                "finding-kind",
                finding.kind().isFailure() ? "finding-failure" : "finding-flaw");
        Label place = Controls.label(finding.source() == null ? "" : String.valueOf(finding.source()), "finding-place");
        Button play =
                button("finding-play", MaterialDesignP.PLAY, "Play to it in the debugger", () -> model.play(finding));
        Button keep = button(
                "finding-keep", MaterialDesignS.SOURCE_BRANCH, "Add it to the playthroughs", () -> model.keep(finding));
        keep.setDisable(finding.commands().isEmpty());
        Button dismiss =
                button("finding-dismiss", MaterialDesignC.CLOSE, "Dismiss it for good", () -> model.dismiss(finding));
        var row = new VBox(
                RowList.row(List.of(kind), place, List.of(play, keep, dismiss)),
                Controls.paragraph(
                        finding.message().replaceFirst("^" + finding.kind().title() + ": ", ""), "finding-message"));
        if (!finding.commands().isEmpty()) {
            Label script = Controls.label("> " + String.join("  > ", finding.commands()), "finding-script");
            script.setTextOverrun(OverrunStyle.LEADING_WORD_ELLIPSIS);
            row.getChildren().add(script);
        }
        if (!finding.details().isEmpty()) {
            row.getChildren().add(details(finding.details()));
        }
        row.getStyleClass().add("finding");
        return row;
    }

    /** A click on a button is not also one on its row. */
    private static Button button(String styleClass, Ikon icon, String description, Runnable action) {
        Button button = Controls.iconButton(styleClass, icon, description, action);
        button.getStyleClass().add(styleClass);
        button.addEventHandler(MouseEvent.MOUSE_CLICKED, MouseEvent::consume);
        return button;
    }

    private Node details(List<Finding.Detail> details) {
        var places = new MenuButton("Places (" + details.size() + ")");
        places.getStyleClass().add("finding-details");
        for (Finding.Detail detail : details.subList(0, Math.min(details.size(), MOST_DETAILS))) {
            var item = new MenuItem(detail.source() + "  " + detail.message());
            item.setMnemonicParsing(false);
            item.setOnAction(event -> navigate.accept(detail.source()));
            places.getItems().add(item);
        }
        places.addEventHandler(MouseEvent.MOUSE_CLICKED, MouseEvent::consume);
        return places;
    }
}
