package tadpole.ui.source;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.fxmisc.richtext.CodeArea;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StopDetails;
import tadpole.ui.controls.Controls;

/** Draws a {@link Glance} over an editor. Styling the lines themselves would cost some milliseconds for each. */
final class StopOverlay extends Pane {
    private static final double GAP = 10;

    /** With less room than this beside a line, a value would be all ellipsis. */
    private static final double LEAST_WIDTH = 70;

    private final SourceEditor editor;
    private final ObservableValue<Optional<Glance>> glance;
    private final Rectangle clip = new Rectangle();

    /** By line of the edited text, from 0. */
    private final Map<Integer, Region> shades = new LinkedHashMap<>();

    private final Map<Integer, Beside> values = new LinkedHashMap<>();

    private record Beside(Label label, List<StopDetails.Named> values) {}

    StopOverlay(SourceEditor editor, ObservableValue<Optional<Glance>> glance) {
        this.editor = editor;
        this.glance = glance;
        setManaged(false);
        setMouseTransparent(true);
        setClip(clip);
        editor.area.viewportDirtyEvents().subscribe(moved -> {
            if (!getChildren().isEmpty()) {
                editor.requestLayout();
            }
        });
    }

    void refresh() {
        shades.clear();
        values.clear();
        glance.getValue()
                .filter(shown -> shown.at().file().equals(editor.file.file()))
                .ifPresent(this::prepare);
        getChildren().setAll(shades.values());
        values.values().forEach(beside -> getChildren().add(beside.label()));
        getChildren().forEach(child -> child.setManaged(false));
        editor.requestLayout();
    }

    private void prepare(Glance shown) {
        for (SourceLocation ran : shown.ran()) {
            if (ran.file().equals(shown.at().file()) && !ran.equals(shown.at())) {
                int first = indexOf(ran.line());
                for (int line = lastLineOfStatement(first); line >= first; line--) {
                    var shade = new Region();
                    shade.getStyleClass().add("ran-line");
                    shades.put(line, shade);
                }
            }
        }
        shown.valuesByLine(line -> editor.colouring.code(indexOf(line)))
                .forEach((line, named) ->
                        values.put(indexOf(line), new Beside(Controls.label("", "inline-value"), named)));
    }

    /** A statement goes on while a string or a bracket is open, but the body of a function in it is another call's. */
    private int lastLineOfStatement(int first) {
        int open = 0;
        for (int line = first; line < editor.lineCount(); line++) {
            String code = editor.colouring.code(line);
            open += code.chars()
                    .map(c -> c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0)
                    .sum();
            if (code.contains("{") || (open <= 0 && editor.colouring.endsInCode(line))) {
                return line;
            }
        }
        return first;
    }

    private int indexOf(int builtLine) {
        return Math.max(1, Math.min(editor.file.built().lineNow(builtLine), editor.lineCount())) - 1;
    }

    /** The area must have been laid out. */
    void arrange() {
        CodeArea area = editor.area;
        resizeRelocate(0, 0, area.getWidth(), area.getHeight());
        clip.setWidth(getWidth());
        clip.setHeight(getHeight());
        shades.forEach((line, shade) -> {
            Optional<Bounds> row = rowOf(line);
            shade.setVisible(row.isPresent());
            row.ifPresent(bounds -> shade.resizeRelocate(0, bounds.getMinY(), getWidth(), bounds.getHeight()));
        });
        values.forEach((line, beside) -> {
            Label label = beside.label();
            Optional<Bounds> last = rowOf(line).flatMap(row -> lastCharacterOf(line));
            double left = last.map(bounds -> bounds.getMaxX() + GAP).orElse(getWidth());
            label.setVisible(getWidth() - left >= LEAST_WIDTH);
            last.ifPresent(bounds -> {
                label.applyCss();
                label.setText(Glance.fit(beside.values(), Integer.MAX_VALUE));
                double share = (getWidth() - left) / label.prefWidth(-1);
                if (share < 1) {
                    label.setText(Glance.fit(
                            beside.values(), (int) (share * label.getText().length())));
                }
                double width = Math.min(Math.ceil(label.prefWidth(-1)), getWidth() - left);
                label.resizeRelocate(left, bounds.getMinY(), width, bounds.getHeight());
            });
        });
    }

    private Optional<Bounds> rowOf(int line) {
        return line < editor.lineCount() && !editor.folds.hides(line)
                ? editor.area.getParagraphBoundsOnScreen(line).map(this::screenToLocal)
                : Optional.empty();
    }

    private Optional<Bounds> lastCharacterOf(int line) {
        int length = editor.colouring.text(line).stripTrailing().length();
        int end = editor.area.getAbsolutePosition(line, length);
        return length == 0
                ? Optional.empty()
                : editor.area.getCharacterBoundsOnScreen(end - 1, end).map(this::screenToLocal);
    }
}
