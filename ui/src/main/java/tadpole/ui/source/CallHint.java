package tadpole.ui.source;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import tadpole.ui.controls.Controls;
import tadpole.ui.syntax.Context;
import tadpole.vm.language.answer.CallHelp;
import tadpole.vm.language.answer.Snippet;

/** Shows over the caret the parameters of the call, or the templates of the object, that is being typed. */
final class CallHint {
    private static final int MOST_FORMS = 6;
    private static final int LONGEST_COMMENT = 300;

    final VBox box = new VBox();

    private final SourceEditor editor;
    private final SourceHooks hooks;
    private int request;
    private boolean isAwaited;
    private boolean wasAskedFor;

    CallHint(SourceEditor editor, SourceHooks hooks) {
        this.editor = editor;
        this.hooks = hooks;
        box.getStyleClass().addAll("hover-note", "call-hint");
        box.setMouseTransparent(true);
        box.setVisible(false);
        box.opacityProperty().bind(editor.completions.model.isOpen().map(open -> open ? 0 : 1));
    }

    /** With every form, and the comment. */
    void open() {
        wasAskedFor = true;
        ask();
    }

    void close() {
        request++;
        isAwaited = false;
        wasAskedFor = false;
        box.setVisible(false);
    }

    /** After a key. It keeps out of the way of prose, where it would cover the sentence before. */
    void follow(boolean mayOpen) {
        Context context = editor.contextAtCaret();
        boolean inProse = context.kind() == Context.Kind.COMMENT
                || (context.kind() == Context.Kind.STRING && context.quote() == '"');
        if (inProse) {
            close();
        } else if (isAwaited || box.isVisible() || (mayOpen && context.kind() == Context.Kind.CODE)) {
            ask();
        }
    }

    private void ask() {
        int number = ++request;
        isAwaited = true;
        hooks.assistant.explainCall(editor.caret(), editor.file.text(), help -> {
            if (number == request) {
                isAwaited = false;
                show(help);
            }
        });
    }

    private void show(Optional<CallHelp> help) {
        if (help.isEmpty()) {
            if (wasAskedFor && !box.isVisible()) {
                editor.note.say("The caret is not in a call's brackets, or after an object's classes.");
            }
            close();
            return;
        }
        List<CallHelp.Form> forms = help.get().forms();
        int shown = Math.min(forms.size(), wasAskedFor ? MOST_FORMS : 1);
        box.getChildren()
                .setAll(forms.stream().limit(shown).map(CallHint::render).toList());
        String comment = forms.get(0).comment();
        if (wasAskedFor && !comment.isEmpty()) {
            box.getChildren()
                    .add(Controls.paragraph(
                            comment.length() > LONGEST_COMMENT ? comment.substring(0, LONGEST_COMMENT) + "…" : comment,
                            "dim"));
        } else if (!wasAskedFor && forms.size() > shown) {
            box.getChildren().add(Controls.label("Ctrl+Shift+Space shows all " + forms.size() + " forms", "dim"));
        }
        box.setAccessibleText(forms.get(0).label());
        box.setVisible(true);
        editor.placeOver(box, editor.area.getCaretPosition());
    }

    private static Node render(CallHelp.Form form) {
        String label = form.label();
        Snippet.Stop part = form.current() >= 0 && form.current() < form.parts().size()
                ? form.parts().get(form.current())
                : new Snippet.Stop(0, 0);
        var current = new Text(label.substring(part.offset(), part.offset() + part.length()));
        current.getStyleClass().add("current");
        return new TextFlow(
                new Text(label.substring(0, part.offset())),
                current,
                new Text(label.substring(part.offset() + part.length())));
    }
}
