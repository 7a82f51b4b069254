package tadpole.ui.source;

import java.util.Collection;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.input.Clipboard;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.ReadOnlyStyledDocument;
import org.fxmisc.richtext.model.StyledDocument;
import org.fxmisc.richtext.util.UndoUtils;
import tadpole.ui.document.TextEdit;
import tadpole.ui.source.EditHistory.Direction;
import tadpole.vm.compiler.source.SourceDecoder;

/** A control that shows a file. What is typed goes to the file, which then has each of its editors show it. */
final class SourceArea extends CodeArea {
    /** The style sheet leaves room under the last line, by the height that there is to spare. */
    private static final int TALL = 230;

    private static final int VERY_TALL = 480;

    private final EditedFile file;

    SourceArea(EditedFile file, Painter.Prepared prepared) {
        super(prepared.document());
        this.file = file;
        setUndoManager(UndoUtils.noOpUndoManager());
        heightProperty().subscribe(height -> {
            pseudoClassStateChanged(PseudoClass.getPseudoClass("tall"), height.doubleValue() > TALL);
            pseudoClassStateChanged(PseudoClass.getPseudoClass("very-tall"), height.doubleValue() > VERY_TALL);
        });
    }

    /** The caret and the selection keep to their text. */
    void show(TextEdit edit) {
        getContent()
                .replace(
                        edit.start(),
                        edit.end(),
                        ReadOnlyStyledDocument.fromString(edit.text(), List.of(), List.of(), getSegOps()));
    }

    @Override
    public void replace(int start, int end, StyledDocument<Collection<String>, String, Collection<String>> text) {
        String typed = text.getText();
        file.type(new TextEdit(start, end, typed));
        selectRange(start + typed.length(), start + typed.length());
    }

    @Override
    public void paste() {
        String pasted = Clipboard.getSystemClipboard().getString();
        if (pasted != null) {
            replaceSelection(SourceDecoder.normalizeLineEnds(pasted));
        }
    }

    @Override
    public void undo() {
        file.move(Direction.UNDO).ifPresent(this::moveTo);
    }

    @Override
    public void redo() {
        file.move(Direction.REDO).ifPresent(this::moveTo);
    }
}
