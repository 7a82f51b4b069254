package tadpole.ui.welcome;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import tadpole.ui.common.Threads;
import tadpole.ui.contribution.Command;
import tadpole.ui.controls.Controls;
import tadpole.ui.settings.Settings;
import tadpole.vm.make.project.FileNames;

/** The ways to begin: a new project, a recent one, or a sample. */
public final class WelcomePage extends ScrollPane {
    private final VBox recent = new VBox();
    private final VBox samples = new VBox();
    private final HBox buttons = new HBox();
    private final Consumer<Path> open;

    /** Each of the commands is a button, while it is enabled; the first is the main one. */
    public WelcomePage(List<Command> commands, ObservableValue<Settings> settings, Consumer<Path> open, String hint) {
        this.open = open;
        setId("welcome");
        setFitToWidth(true);
        setFitToHeight(true);
        for (Command command : commands) {
            Button button = Controls.button("welcome-" + command.id(), command.title(), command.action());
            Controls.showWhile(button, command.enabled());
            buttons.getChildren().add(button);
        }
        buttons.getChildren().get(0).getStyleClass().add(Styles.ACCENT);
        buttons.getStyleClass().add("welcome-buttons");
        settings.map(Settings::recentGames).subscribe(this::showRecent);

        var columns = new HBox(column("Recent", recent), column("Samples", samples));
        columns.getStyleClass().add("welcome-columns");
        var page = new VBox(
                new VBox(
                        Controls.label("Tadpole", "welcome-title"),
                        Controls.label("Write, play and debug TADS 3 stories.", "welcome-subtitle")),
                buttons,
                columns,
                Controls.label(hint, "dim"));
        page.getStyleClass().add("welcome-page");
        page.setMinHeight(USE_PREF_SIZE);
        setContent(new StackPane(page));
    }

    /** Lists the samples that lie beside the main one. */
    public void findSamples(Path main, Threads threads) {
        threads.inBackground(
                () -> Sample.around(main),
                found -> samples.getChildren()
                        .setAll(found.stream()
                                .map(sample -> entry(
                                        FileNames.stemOf(sample.project()),
                                        Controls.paragraph(sample.description(), "dim"),
                                        sample.project()))
                                .toList()),
                failure -> samples.getChildren().setAll(Controls.label("The samples are not installed.", "dim")));
    }

    public void takeFocus() {
        buttons.getChildren().get(0).requestFocus();
    }

    private void showRecent(List<Path> games) {
        recent.getChildren().clear();
        for (Path game : games) {
            Label folder = Controls.label(FileNames.folderOf(game).toString(), "dim");
            folder.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            recent.getChildren().add(entry(FileNames.nameOf(game), folder, game));
        }
        if (games.isEmpty()) {
            recent.getChildren().add(Controls.label("Projects that you open are listed here.", "dim"));
        }
    }

    private Node entry(String name, Label detail, Path game) {
        var link = new Hyperlink(name);
        link.setMnemonicParsing(false);
        link.setAccessibleHelp(detail.getText());
        link.setOnAction(event -> open.accept(game));
        return new VBox(link, detail);
    }

    private static Node column(String title, VBox entries) {
        entries.getStyleClass().add("welcome-entries");
        var column = new VBox(Controls.label(title, "welcome-heading"), entries);
        column.setPrefWidth(1);
        HBox.setHgrow(column, Priority.ALWAYS);
        return column;
    }
}
