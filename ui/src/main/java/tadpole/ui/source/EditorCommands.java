package tadpole.ui.source;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import javafx.util.Subscription;
import org.fxmisc.richtext.CodeArea;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.Sheets;
import tadpole.ui.syntax.Position;

/** What the source tabs give the window: commands, a status item, and the guards of unsaved text. */
public final class EditorCommands {
    private static final Duration TICK = Duration.seconds(1);

    private final SourcePane pane;
    private final SourcesViewModel model;
    private final Contributions window;

    private EditorCommands(SourcePane pane, Contributions window) {
        this.pane = pane;
        this.window = window;
        model = pane.model;
    }

    public static void install(SourcePane pane, Contributions window, Sheets sheets) {
        var commands = new EditorCommands(pane, window);
        window.stylesheet(SourcePane.class, "source.css");
        window.remember("editor", pane.model.savedState());
        window.beforeBuilding(pane.model::saveForBuild);
        window.beforeClosing(pane.model::mayClose);
        window.statusItem(commands.status());
        pane.model.question().subscribe(question -> question.ifPresent(asked -> commands.ask(asked, sheets)));
        commands.tickWhileShowing();
        commands.installFile();
        commands.installEditing();
        commands.installFinding();
        commands.installViews();
    }

    private void installFile() {
        add(
                "save",
                "Save",
                MenuGroup.FILE_SAVE,
                on(editor -> {
                    var unused = editor.file.save();
                }),
                when(editor -> editor.area.editableProperty()),
                "Shortcut+S");
        add(
                "save-all",
                "Save All",
                MenuGroup.FILE_SAVE,
                () -> {
                    var unused = model.saveAll();
                },
                pane.hasEditor(),
                "Shortcut+Shift+S");
        add(
                "close-tab",
                "Close Tab",
                MenuGroup.FILE_CLOSE,
                pane::closeEditor,
                model.selected().map(Optional::isPresent),
                "Shortcut+W");
    }

    private void installEditing() {
        // Other text fields need these keys for themselves.
        ObservableValue<Boolean> focused = pane.hasKeyboard();
        ObservableValue<Boolean> typing = focused.flatMap(
                has -> when(editor -> editor.area.editableProperty()).map(editable -> has && editable));
        add("undo", "Undo", MenuGroup.EDIT_UNDO, inArea(CodeArea::undo), typing, "Shortcut+Z");
        add("redo", "Redo", MenuGroup.EDIT_UNDO, inArea(CodeArea::redo), typing, "Shortcut+Shift+Z", "Shortcut+Y");
        add("cut", "Cut", MenuGroup.EDIT_CLIPBOARD, inArea(CodeArea::cut), typing, "Shortcut+X");
        add("copy", "Copy", MenuGroup.EDIT_CLIPBOARD, on(editor -> editor.area.copy()), focused, "Shortcut+C");
        add("paste", "Paste", MenuGroup.EDIT_CLIPBOARD, inArea(CodeArea::paste), typing, "Shortcut+V");
        add(
                "toggle-comment",
                "Comment or Uncomment Lines",
                MenuGroup.EDIT_LINES,
                on(editor -> editor.lines.toggleComment()),
                typing,
                "Shortcut+Slash",
                "Shortcut+Divide");
        add(
                "move-lines-up",
                "Move Lines Up",
                MenuGroup.EDIT_LINES,
                onLines(lines -> lines.move(false)),
                typing,
                "Alt+Up");
        add(
                "move-lines-down",
                "Move Lines Down",
                MenuGroup.EDIT_LINES,
                onLines(lines -> lines.move(true)),
                typing,
                "Alt+Down");
        add(
                "duplicate-lines",
                "Duplicate Lines",
                MenuGroup.EDIT_LINES,
                onLines(LineEdits::duplicate),
                typing,
                "Shortcut+D");
        add(
                "delete-lines",
                "Delete Lines",
                MenuGroup.EDIT_LINES,
                onLines(LineEdits::delete),
                typing,
                "Shortcut+Shift+K");
        add(
                "reflow",
                "Reflow String or Comment",
                MenuGroup.EDIT_LINES,
                onLines(LineEdits::reflow),
                typing,
                Typing.ON_MAC ? "Ctrl+Alt+Q" : "Alt+Q");
        add(
                "complete",
                "Complete Word",
                MenuGroup.EDIT_TEXT,
                on(editor -> editor.completions.open()),
                typing,
                "Ctrl+Space");
        add(
                "explain-call",
                "Show Parameters or Template",
                MenuGroup.EDIT_TEXT,
                on(editor -> editor.callHint.open()),
                focused,
                "Ctrl+Shift+Space");
        add(
                "explain",
                "Explain Word",
                MenuGroup.EDIT_TEXT,
                on(editor -> editor.note.show(editor.area.getCaretPosition())),
                focused,
                "Shortcut+Shift+I");
        window.command(Command.of("soft-wrap", "Wrap Long Lines", () -> model.wrapping()
                        .set(!model.wrapping().get()))
                .in(MenuGroup.VIEW_OPTIONS)
                .withKeys(Typing.ON_MAC ? "Ctrl+Alt+Z" : "Alt+Z")
                .checkedWhen(model.wrapping()));
    }

    private void installFinding() {
        ObservableValue<Boolean> editing = pane.hasEditor();
        add(
                "find",
                "Find…",
                MenuGroup.EDIT_FIND,
                () -> openInstead(pane.findBar, pane.goToLineBar),
                editing,
                "Shortcut+F");
        add(
                "replace",
                "Replace…",
                MenuGroup.EDIT_FIND,
                () -> openInstead(pane.replaceBar, pane.goToLineBar),
                editing,
                "Ctrl+H");
        add("find-next", "Find Next", MenuGroup.EDIT_FIND, pane.findBar::next, editing, "F3");
        add("find-previous", "Find Previous", MenuGroup.EDIT_FIND, pane.findBar::previous, editing, "Shift+F3");
        add(
                "go-to-line",
                "Go to Line…",
                MenuGroup.NAVIGATE_SOURCE,
                () -> openInstead(pane.goToLineBar, pane.findBar),
                editing,
                "Shortcut+G");
        add(
                "go-to-bracket",
                "Go to Matching Bracket",
                MenuGroup.NAVIGATE_SOURCE,
                on(SourceEditor::goToPartnerBracket),
                editing,
                "Shortcut+Shift+Back Slash");
    }

    private void installViews() {
        ObservableValue<Boolean> editing = pane.hasEditor();
        add("fold", "Fold", MenuGroup.VIEW_FOLDS, onFolds(Folds::foldAround), editing, "Shortcut+Shift+Open Bracket");
        add("unfold", "Unfold", MenuGroup.VIEW_FOLDS, onFolds(Folds::unfold), editing, "Shortcut+Shift+Close Bracket");
        add("fold-all", "Fold All", MenuGroup.VIEW_FOLDS, onFolds((folds, line) -> folds.foldAll()), editing);
        add("unfold-all", "Unfold All", MenuGroup.VIEW_FOLDS, onFolds((folds, line) -> folds.unfoldAll()), editing);
        add(
                "open-to-side",
                "Open This File at the Side",
                MenuGroup.VIEW_OPTIONS,
                on(editor -> {
                    model.keep(editor.file.file());
                    pane.side.open(editor);
                }),
                editing,
                "Shortcut+Back Slash");
        add(
                "other-editor",
                "Go to Other Editor",
                MenuGroup.NAVIGATE_PANES,
                pane::goToOtherEditor,
                pane.side.editor().map(Optional::isPresent),
                "Shortcut+2");
    }

    private Runnable onFolds(ObjIntConsumer<Folds> change) {
        return on(editor -> editor.changeFolds(folds -> change.accept(folds, editor.area.getCurrentParagraph())));
    }

    private Runnable onLines(Consumer<LineEdits> change) {
        return on(editor -> {
            editor.closeHelpers();
            change.accept(editor.lines);
            editor.area.requestFollowCaret();
        });
    }

    private static void openInstead(EditorBar wanted, EditorBar other) {
        other.setVisible(false);
        wanted.open();
    }

    private void add(
            String id,
            String title,
            MenuGroup group,
            Runnable action,
            ObservableValue<Boolean> enabled,
            String... keys) {
        window.command(Command.of(id, title, action).in(group).withKeys(keys).enabledWhen(enabled));
    }

    private Runnable on(Consumer<SourceEditor> action) {
        return () -> pane.editor.getValue().ifPresent(action);
    }

    private Runnable inArea(Consumer<CodeArea> change) {
        return on(editor -> {
            editor.closeHelpers();
            change.accept(editor.area);
            editor.area.requestFollowCaret();
        });
    }

    private ObservableValue<Boolean> when(Function<SourceEditor, ObservableValue<Boolean>> condition) {
        return pane.editor.flatMap(shown -> shown.map(condition).orElse(null)).orElse(false);
    }

    private Node status() {
        Label label = Controls.label("", "dim");
        label.setId("caret-status");
        label.setMinWidth(Region.USE_PREF_SIZE);
        label.textProperty()
                .bind(pane.editor
                        .flatMap(shown -> shown.map(EditorCommands::statusOf).orElse(null))
                        .orElse(""));
        return label;
    }

    private static ObservableValue<String> statusOf(SourceEditor editor) {
        return editor.file
                .onDisk()
                .flatMap(file -> editor.area.caretPositionProperty().map(offset -> {
                    Position at = editor.positionOf(offset);
                    String form =
                            switch (file.access()) {
                                case BUNDLED -> "System library, read-only";
                                case READ_ONLY -> "Read-only";
                                default -> file.format();
                            };
                    return "Line " + (at.line() + 1) + ", column " + (at.column() + 1) + " · " + form;
                }));
    }

    private void ask(SourcesViewModel.Question question, Sheets sheets) {
        List<Button> choices = PromptBar.buttons(question.prompt());
        choices.get(0).getStyleClass().add(Styles.ACCENT);
        var buttons = new HBox(
                choices.get(1),
                new Spacer(),
                Controls.button("cancel-choice", "Cancel", sheets::close),
                choices.get(0));
        buttons.getStyleClass().add("form-buttons");
        var sheet = new VBox(
                Controls.label("Unsaved changes", "form-title"),
                Controls.paragraph(question.prompt().text()),
                buttons);
        sheet.getStyleClass().addAll("form", "question");
        sheet.setAccessibleText(question.prompt().text());
        sheets.show(sheet, choices.get(0));
        Subscription answered = model.question().subscribe((before, now) -> sheets.close());
        // Escape, a click outside and another sheet all take this one away unanswered.
        sheet.parentProperty().subscribe((before, parent) -> {
            answered.unsubscribe();
            model.question().getValue().filter(question::equals).ifPresent(open -> open.cancel()
                    .run());
        });
    }

    private void tickWhileShowing() {
        var clock = new Timeline(new KeyFrame(TICK, event -> model.tick()));
        clock.setCycleCount(Animation.INDEFINITE);
        // It follows the window, since the tabs leave the scene while another pane is enlarged.
        pane.sceneProperty().flatMap(Scene::windowProperty).subscribe(stage -> {
            if (stage != null) {
                stage.showingProperty().subscribe(showing -> {
                    if (showing) {
                        clock.play();
                    } else {
                        clock.stop();
                    }
                });
            }
        });
    }
}
