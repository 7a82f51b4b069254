package tadpole.ui.help;

import atlantafx.base.controls.Spacer;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.contribution.PaneSpec;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.Picker;
import tadpole.ui.controls.RowList;
import tadpole.ui.controls.Sheets;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.controls.Visibility;

/** Shows the manual, in a tab beside the editor. */
public final class ManualPane extends ToolPane {
    private static final String ID = "manual";

    private final ManualModel model;
    private final Sheets sheets;
    private final ScrollPane scroller = new ScrollPane();
    private final Label title = Controls.label("", "dim");
    private Runnable reveal = () -> {};

    /** {@code home} holds the README and {@code docs}. */
    public ManualPane(Path home, Threads threads, Notices notices, Sheets sheets, Consumer<URI> browser) {
        super("Manual");
        this.sheets = sheets;
        model = new ManualModel(home, threads, notices, browser);
        Button back = Controls.iconButton("manual-back", MaterialDesignA.ARROW_LEFT, "Back (Backspace)", model::goBack);
        back.disableProperty().bind(model.canGoBack().map(can -> !can));
        title.setId("manual-title");
        addTools(
                back,
                Controls.iconButton(
                        "manual-contents", MaterialDesignT.TABLE_OF_CONTENTS, "Contents", model::openContents),
                title,
                new Spacer(),
                Controls.iconButton("manual-search", MaterialDesignM.MAGNIFY, "Search the manual", this::search));
        scroller.setId(ID);
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroller.vvalueProperty().subscribe((before, now) -> model.scrolledTo(now.doubleValue() * hiddenHeight()));
        setCenter(scroller);
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.BACK_SPACE) {
                model.goBack();
            }
        });
        model.visit().subscribe(visit -> visit.ifPresent(this::show));
    }

    /** Runs {@code uncover} before the pane is shown, since the welcome page may lie over it. */
    public void install(Contributions window, Runnable uncover) {
        reveal = () -> {
            uncover.run();
            window.reveal(ID);
            scroller.requestFocus();
        };
        window.stylesheet(ManualPane.class, "help.css");
        window.pane(PaneSpec.hidden(ID, "Manual", Dock.EDITOR, this));
        window.command(page("help-contents", "Contents of the Manual", model::openContents));
        window.command(page("help-tutorial", "Tutorial", () -> model.open("tutorial.md")));
        window.command(page("help-editor", "The Editor and Its Keys", () -> model.open("editor.md")));
        window.command(
                Command.of("help-search", "Search the Manual…", this::search).in(MenuGroup.HELP_MANUAL));
        // A layout that was saved with the pane in front brings it back empty.
        Visibility.of(this).subscribe(shown -> {
            if (shown && model.isBlank()) {
                model.openContents();
            }
        });
    }

    private Command page(String id, String name, Runnable open) {
        return Command.of(id, name, reveal).after(open).in(MenuGroup.HELP_MANUAL);
    }

    private void search() {
        model.readSections(sections -> Picker.show(
                sheets,
                new Picker.Offer<Page.Section>(
                        "manual-sections",
                        "Type some words to find in the manual",
                        "No section has all those words.",
                        words -> ManualModel.matching(sections, words),
                        section -> RowList.row(
                                List.of(),
                                Controls.label(section.title()),
                                List.of(Controls.label(section.pageTitle(), "dim")))),
                section -> true,
                section -> {
                    model.open(section.file(), section.anchor());
                    reveal.run();
                }));
    }

    private void show(ManualModel.Visit visit) {
        var view = new PageView(visit.page(), model::follow);
        scroller.setContent(view);
        scroller.setVvalue(0);
        title.setText(visit.page().title());
        if (isFocusWithin() || Visibility.of(this).getValue()) {
            scroller.requestFocus();
        }
        Platform.runLater(() -> {
            if (getScene() != null && view.equals(scroller.getContent())) {
                getScene().getRoot().applyCss();
                // A picture takes its height from the width that the first pass gives it.
                getScene().getRoot().layout();
                view.requestLayout();
                getScene().getRoot().layout();
                scroller.setVvalue(view.topOf(visit.anchor()).orElse(visit.scrolled()) / hiddenHeight());
            }
        });
    }

    private double hiddenHeight() {
        return Math.max(
                1,
                scroller.getContent().getLayoutBounds().getHeight()
                        - scroller.getViewportBounds().getHeight());
    }
}
