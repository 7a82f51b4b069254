package tadpole.ui.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Text;
import org.fxmisc.richtext.CodeArea;
import tadpole.debugger.SourceLocation;
import tadpole.ui.breakpoints.BreakpointsPane;
import tadpole.ui.controls.Controls;
import tadpole.ui.syntax.Word;

/** The margin of one editor: line numbers, breakpoints, marks, folds and the game's position. */
final class Gutter {
    private static final int LEAST_DIGITS = 3;

    private final SourceEditor editor;
    private final EditedFile file;
    private final LineMarks debugger;
    private final SourceHooks hooks;
    private final LineStyles styles;

    /** By the line that shows each, from 0. */
    private Map<Integer, LineMarks.Position> positions = Map.of();

    private Map<Integer, List<LineMark>> marks = Map.of();

    /** The slots for the game's position that are in use, with their lines. A step changes just these. */
    private final Map<Region, Integer> arrows = new WeakHashMap<>();

    private List<?> drawn = List.of();

    Gutter(SourceEditor editor, EditedFile file, LineMarks debugger, SourceHooks hooks) {
        this.editor = editor;
        this.file = file;
        this.debugger = debugger;
        this.hooks = hooks;
        styles = new LineStyles(editor.area, editor.folds);
    }

    List<LineMark> marksOn(int line) {
        return marks.getOrDefault(line, List.of());
    }

    /** Fetches what there is to show. */
    void refresh() {
        Folds folds = editor.folds;
        positions = new HashMap<>();
        debugger.positionsIn(file.file())
                .forEach((line, position) -> positions.merge(
                        folds.shownFor(file.built().lineNow(line) - 1),
                        position,
                        BinaryOperator.minBy(Comparator.naturalOrder())));
        marks = file.marks().stream().collect(Collectors.groupingBy(LineMark::line));
        CodeArea area = editor.area;
        styles.apply(positions);
        refreshSigns();
        List<?> now = List.of(marks, List.copyOf(debugger.breakpoints().breakpoints()), digits(), folds.all());
        if (now.equals(drawn)) {
            return;
        }
        drawn = now;
        // A new factory makes the area ask again for the gutter of each line on screen, which is slow.
        area.setParagraphGraphicFactory(paragraph -> {
            if (paragraph >= area.getParagraphs().size() || folds.hides(paragraph)) {
                return null;
            }
            editor.painter.shown(paragraph);
            return withHang(create(paragraph + 1), editor.painter.hangOf(paragraph));
        });
    }

    /** For when lines begin to wrap. */
    void measureAgain() {
        styles.renew();
        refresh();
    }

    /** Brings the arrows and the signs for folding up to date. */
    void refreshSigns() {
        arrows.forEach((arrow, line) -> {
            if (arrow.getScene() != null) {
                point(arrow, line);
            }
        });
    }

    private static Node withHang(Node gutter, int columns) {
        return columns == 0 ? gutter : new HBox(gutter, new Text(" ".repeat(columns)));
    }

    /** Under the word at each mark's column. */
    Stream<Painter.Accent> underlines() {
        return marks.values().stream()
                .flatMap(List::stream)
                .filter(mark -> mark.column() > 0 && mark.line() > 0 && mark.line() <= editor.lineCount())
                .map(mark -> {
                    String text = editor.colouring.text(mark.line() - 1);
                    int from = Math.max(0, Math.min(mark.column(), text.length()) - 1);
                    Word word = Word.at(text, from);
                    return new Painter.Accent(
                            mark.line() - 1,
                            from,
                            Math.max(from + 1, word.start() + word.text().length()),
                            mark.styleClass() + "-text");
                });
    }

    private int digits() {
        return Math.max(LEAST_DIGITS, String.valueOf(editor.lineCount()).length());
    }

    private void point(Region arrow, int line) {
        LineMarks.Position position = positions.get(line - 1);
        List<String> style = new ArrayList<>(List.of("arrow-slot"));
        if (position != null) {
            style.add(position.styleClass() + "-arrow");
        } else if (editor.folds.isFolded(line - 1)) {
            style.add("folded-sign");
        } else if (editor.folds.canFold(line - 1)) {
            style.add("fold-sign");
        }
        if (!style.equals(arrow.getStyleClass())) {
            arrow.getStyleClass().setAll(style);
        }
    }

    private Node create(int line) {
        var location = new SourceLocation(file.file(), line);
        var breakpoint = new StackPane();
        breakpoint.getStyleClass().add("breakpoint-slot");
        // A folded line shows what its hidden lines have.
        List<Integer> lines =
                editor.folds.linesOf(line - 1).mapToObj(index -> index + 1).toList();
        lines.stream()
                .flatMap(each -> debugger.breakpoints().at(new SourceLocation(file.file(), each)).stream())
                .findFirst()
                .map(BreakpointsPane::marker)
                .ifPresent(breakpoint.getChildren()::add);
        List<LineMark> shown =
                lines.stream().flatMap(each -> marksOn(each).stream()).toList();
        var arrow = new Region();
        arrows.put(arrow, line);
        point(arrow, line);
        String number = String.valueOf(line);
        Label label = Controls.label(" ".repeat(Math.max(0, digits() - number.length())) + number, "line-number");
        var gutter = new HBox(breakpoint, label, arrow);
        gutter.getStyleClass().add("gutter");
        if (!shown.isEmpty()) {
            shown.forEach(mark -> gutter.getStyleClass().add(mark.styleClass()));
            String explanation =
                    shown.stream().map(LineMark::explanation).distinct().collect(Collectors.joining("\n"));
            label.setTooltip(new Tooltip(explanation));
            label.setAccessibleHelp(explanation);
        }
        gutter.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            event.consume();
            if (event.getButton() != MouseButton.PRIMARY) {
                return;
            }
            if (editor.folds.isFolded(line - 1)) {
                editor.changeFolds(folds -> folds.unfold(line - 1));
            } else if (event.getX() >= label.getBoundsInParent().getMaxX() && editor.folds.canFold(line - 1)) {
                editor.changeFolds(folds -> folds.foldAround(line - 1));
            } else {
                debugger.breakpoints().toggle(location);
            }
        });
        gutter.setOnContextMenuRequested(event -> editor.showMenu(
                hooks.gutterMenus.stream().map(menu -> menu.apply(location)).toList(), event));
        return gutter;
    }
}
