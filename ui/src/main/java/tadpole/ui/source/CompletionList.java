package tadpole.ui.source;

import java.util.List;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignK;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.RowList;
import tadpole.vm.language.answer.Completion;

/**
 * What could be typed at the caret, beside the comment on the one that is selected. Tab takes it. So does Enter, but only
 * once the list has been asked for or moved in, so that a list which opens by itself never changes what Enter does.
 */
final class CompletionList {
    private static final int ROWS = 7;
    private static final int ROWS_FOR_A_COMMENT = 5;
    private static final double ROW_EMS = 1.85;
    private static final double BORDER_EMS = 0.3;

    final HBox box = new HBox();
    final CompletionModel model;

    private final RowList<Completion> list;
    private final Label signature = Controls.paragraph("", "code");
    private final Label comment = Controls.paragraph("", "dim");
    private final SourceEditor editor;
    private boolean wasMovedIn;

    CompletionList(SourceEditor editor, SourceHooks hooks) {
        this.editor = editor;
        model = new CompletionModel(hooks, editor.file::text);
        list = new RowList<>("completions", model.items(), CompletionList::render, this::accept);
        list.setAccessibleText("Completions");
        list.setPlaceholder(Controls.placeholder("Nothing that Tadpole knows of fits here."));
        list.setFocusTraversable(false);
        list.setMinHeight(0);
        comment.setMinHeight(0);
        var about = new VBox(signature, comment);
        about.setId("completion-comment");
        about.setMinSize(0, 0);
        HBox.setHgrow(about, Priority.ALWAYS);
        Controls.showWhile(about, Bindings.isNotEmpty(model.items()));
        box.getStyleClass().add("completion-box");
        box.getChildren().addAll(list, about);
        box.visibleProperty().bind(model.isOpen());
        list.getSelectionModel().selectedItemProperty().subscribe(this::describe);
        model.isOpen().subscribe(open -> wasMovedIn = false);
        model.items().subscribe(this::refilled);
    }

    void open() {
        model.open(editor.caret());
    }

    private void refilled() {
        int least = model.items().stream().anyMatch(item -> !item.comment().isEmpty()) ? ROWS_FOR_A_COMMENT : 2;
        box.setStyle("-fx-pref-height: "
                + (ROW_EMS * Math.max(least, Math.min(ROWS, model.items().size())) + BORDER_EMS) + "em;");
        // The list hears of the change after this does.
        Platform.runLater(() -> list.choose(0, 0));
        editor.place(
                box,
                editor.area.getAbsolutePosition(
                        editor.area.getCurrentParagraph(), Math.min(model.column(), editor.area.getCaretColumn())));
    }

    private void describe(@Nullable Completion chosen) {
        signature.setText(chosen == null ? "" : chosen.detail().isEmpty() ? chosen.label() : chosen.detail());
        comment.setText(chosen == null ? "" : chosen.comment());
    }

    void pressed(KeyEvent event) {
        KeyCode key = event.getCode();
        boolean isOpen = model.isOpen().getValue() && !model.items().isEmpty() && !event.isAltDown();
        int row = Math.max(0, list.getSelectionModel().getSelectedIndex());
        if (isOpen && (key == KeyCode.DOWN || key == KeyCode.UP)) {
            wasMovedIn = true;
            list.choose(row + (key == KeyCode.DOWN ? 1 : -1), ROWS / 2);
            event.consume();
        } else if (isOpen
                && !event.isShiftDown()
                && (key == KeyCode.TAB || (key == KeyCode.ENTER && (wasMovedIn || model.wasAskedFor())))) {
            accept(model.items().get(wasMovedIn ? row : 0));
            event.consume();
        } else if (key == KeyCode.ESCAPE && model.isOpen().getValue()) {
            model.close();
            event.consume();
        } else if (!key.isModifierKey()
                && (event.isShortcutDown()
                        || key.isNavigationKey()
                        || key == KeyCode.ENTER
                        || key == KeyCode.TAB
                        || key == KeyCode.ESCAPE)) {
            model.close();
        }
    }

    private void accept(Completion completion) {
        int start = editor.area.getCaretPosition() - Math.max(0, editor.area.getCaretColumn() - model.column());
        model.close();
        editor.focus();
        editor.snippets.insert(start, completion.insertion());
        if (completion.kind() == Completion.Kind.FOLDER) {
            open();
        } else if (completion.kind() != Completion.Kind.SNIPPET) {
            editor.callHint.follow(true);
        }
    }

    private static Node render(Completion completion) {
        Label label = Controls.label(completion.label(), "code");
        label.setGraphic(new FontIcon(iconOf(completion.kind())));
        return RowList.row(List.of(), label, List.of());
    }

    private static Ikon iconOf(Completion.Kind kind) {
        return switch (kind) {
            case CLASS -> MaterialDesignS.SHAPE_OUTLINE;
            case OBJECT -> MaterialDesignC.CUBE_OUTLINE;
            case FUNCTION, METHOD -> MaterialDesignF.FUNCTION_VARIANT;
            case MACRO, ENUMERATOR -> MaterialDesignP.POUND;
            case PROPERTY -> MaterialDesignC.CIRCLE_SMALL;
            case LOCAL -> MaterialDesignV.VARIABLE;
            case KEYWORD -> MaterialDesignK.KEY_OUTLINE;
            case ACTION -> MaterialDesignF.FLASH_OUTLINE;
            case MESSAGE_PARAMETER -> MaterialDesignC.CODE_BRACES;
            case FILE -> MaterialDesignF.FILE_DOCUMENT_OUTLINE;
            case FOLDER -> MaterialDesignF.FOLDER_OUTLINE;
            case SNIPPET -> MaterialDesignA.AUTO_FIX;
        };
    }
}
