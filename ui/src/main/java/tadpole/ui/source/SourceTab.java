package tadpole.ui.source;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Threads;
import tadpole.ui.controls.Controls;
import tadpole.ui.session.SessionModel;

/** The tab of one document: its editor, or else a request to say where the file is. */
final class SourceTab extends Tab {
    private final SourceDocument document;
    private final Surroundings around;
    private final Runnable locate;
    private final ObjectProperty<Optional<SourceEditor>> editor = new SimpleObjectProperty<>(Optional.empty());

    /** What all tabs share. */
    record Surroundings(LineMarks marks, SourceHooks hooks, ObservableValue<Boolean> wrapping, Threads threads) {
        /** Colours the text in the background. */
        void makeEditor(
                EditedFile file, BooleanSupplier isWanted, Consumer<Throwable> failure, Consumer<SourceEditor> then) {
            String text = file.text();
            threads.inBackground(
                    () -> Painter.Prepared.of(text),
                    prepared -> {
                        if (!isWanted.getAsBoolean()) {
                            return;
                        }
                        if (text.equals(file.text())) {
                            var editor = new SourceEditor(file, prepared, marks, hooks);
                            editor.area.wrapTextProperty().bind(wrapping);
                            then.accept(editor);
                        } else {
                            makeEditor(file, isWanted, failure, then);
                        }
                    },
                    failure);
        }
    }

    SourceTab(SourceDocument document, Surroundings around, Runnable locate) {
        super(document.file().fileName());
        this.document = document;
        this.around = around;
        this.locate = locate;
        document.content().subscribe(this::show);
        document.reveal().subscribe(request -> reveal());
    }

    SourceDocument document() {
        return document;
    }

    ObservableValue<Optional<SourceEditor>> editor() {
        return editor;
    }

    private void show(SourceContent content) {
        editor.get().ifPresent(SourceEditor::dispose);
        editor.set(Optional.empty());
        if (content instanceof SourceContent.Loaded loaded) {
            prepare(loaded.file());
        } else if (content instanceof SourceContent.Unavailable unavailable) {
            showRequest(unavailable.reason());
        } else {
            setContent(new StackPane(Controls.placeholder("Opening " + getText() + "…")));
        }
    }

    private void prepare(EditedFile file) {
        around.makeEditor(
                file,
                () -> document.loaded().equals(Optional.of(file)),
                failure -> showRequest(Failures.describe(failure)),
                this::showEditor);
    }

    private void showEditor(SourceEditor opened) {
        EditedFile file = opened.file;
        setTooltip(new Tooltip(file.path().toString()));
        textProperty().bind(file.unsaved().map(unsaved -> document.file().fileName() + (unsaved ? " •" : "")));
        graphicProperty()
                .bind(opened.area
                        .editableProperty()
                        .map(editable -> editable ? null : new FontIcon(MaterialDesignL.LOCK_OUTLINE)));
        opened.area.currentParagraphProperty().subscribe((before, line) -> document.caretLine()
                .set(line + 1));
        var page = new BorderPane(opened);
        page.setTop(new VBox(new PromptBar(file.prompt()), new LockBar(file, opened::focus)));
        page.setBottom(outdatedFlag(file));
        setContent(page);
        editor.set(Optional.of(opened));
        reveal();
    }

    /** It is at the bottom so that the text does not jump when the first key brings it up. */
    private Node outdatedFlag(EditedFile file) {
        Label flag = Controls.paragraph(
                "This file is newer than the running game, so lines may not match. Rebuild to bring the game up to date.",
                "outdated-flag");
        flag.setMaxWidth(Double.MAX_VALUE);
        SessionModel session = around.marks().session();
        Controls.showWhile(flag, file.built().outdated().flatMap(outdated -> session.state()
                .map(state -> outdated && state.live())));
        return flag;
    }

    private void showRequest(String reason) {
        var choose = new Button("Choose its folder…", new FontIcon(MaterialDesignF.FOLDER_SEARCH_OUTLINE));
        choose.setId("locate-source");
        choose.getStyleClass().add(Styles.ACCENT);
        choose.setOnAction(event -> locate.run());
        var request = new VBox(
                Controls.label("Where is " + getText() + "?", Styles.TITLE_4),
                Controls.placeholder(reason),
                choose,
                Controls.placeholder("Tadpole remembers the folder, and looks there for other files too."));
        request.getStyleClass().add("empty-pane");
        setContent(request);
    }

    private void reveal() {
        editor.get().ifPresent(opened -> document.reveal().get().ifPresent(request -> {
            document.reveal().set(Optional.empty());
            opened.goTo(request.line(), request.column(), request.length(), request.maySpanLines());
            if (request.focus()) {
                opened.focus();
            }
        }));
    }
}
