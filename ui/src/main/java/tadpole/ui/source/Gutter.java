package tadpole.ui.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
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
import org.fxmisc.richtext.CodeArea;
import tadpole.debugger.SourceLocation;
import tadpole.ui.breakpoints.BreakpointsPane;
import tadpole.ui.controls.Controls;
import tadpole.ui.syntax.Word;

/** The margin of one editor: line numbers, breakpoints, marks and the game's position. */
final class Gutter {
    private static final int LEAST_DIGITS = 3;

    private final SourceEditor editor;
    private final EditedFile file;
    private final LineMarks debugger;
    private final SourceHooks hooks;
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
    }

    List<LineMark> marksOn(int line) {
        return marks.getOrDefault(line, List.of());
    }

    /** Fetches what there is to show. */
    void refresh() {
        boolean hadPositions = !positions.isEmpty();
        positions = new HashMap<>();
        debugger.positionsIn(file.file())
                .forEach((line, position) -> positions.put(file.built().lineNow(line), position));
        marks = file.marks().stream().collect(Collectors.groupingBy(LineMark::line));
        CodeArea area = editor.area;
        if (hadPositions || !positions.isEmpty()) {
            // Splitting a line copies its style, so any line may have one.
            for (int line = 0; line < editor.lineCount(); line++) {
                List<String> style = Stream.ofNullable(positions.get(line + 1))
                        .map(LineMarks.Position::styleClass)
                        .toList();
                if (!style.equals(List.copyOf(area.getParagraph(line).getParagraphStyle()))) {
                    area.setParagraphStyle(line, style);
                }
            }
        }
        arrows.forEach(this::point);
        List<?> now = List.of(marks, List.copyOf(debugger.breakpoints().breakpoints()), digits());
        if (now.equals(drawn)) {
            return;
        }
        drawn = now;
        // A new factory makes the area ask again for the gutter of each line on screen, which is slow.
        area.setParagraphGraphicFactory(paragraph -> {
            editor.painter.shown(paragraph);
            return create(paragraph + 1);
        });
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
        LineMarks.Position position = positions.get(line);
        List<String> style =
                position == null ? List.of("arrow-slot") : List.of("arrow-slot", position.styleClass() + "-arrow");
        if (!style.equals(arrow.getStyleClass())) {
            arrow.getStyleClass().setAll(style);
        }
    }

    private Node create(int line) {
        var location = new SourceLocation(file.file(), line);
        var breakpoint = new StackPane();
        breakpoint.getStyleClass().add("breakpoint-slot");
        debugger.breakpoints().at(location).map(BreakpointsPane::marker).ifPresent(breakpoint.getChildren()::add);
        var arrow = new Region();
        arrows.put(arrow, line);
        point(arrow, line);
        String number = String.valueOf(line);
        Label label = Controls.label(" ".repeat(Math.max(0, digits() - number.length())) + number, "line-number");
        var gutter = new HBox(breakpoint, label, arrow);
        gutter.getStyleClass().add("gutter");
        if (!marksOn(line).isEmpty()) {
            marksOn(line).forEach(mark -> gutter.getStyleClass().add(mark.styleClass()));
            String explanation =
                    marksOn(line).stream().map(LineMark::explanation).collect(Collectors.joining("\n"));
            label.setTooltip(new Tooltip(explanation));
            label.setAccessibleHelp(explanation);
        }
        gutter.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            event.consume();
            if (event.getButton() == MouseButton.PRIMARY) {
                debugger.breakpoints().toggle(location);
            }
        });
        gutter.setOnContextMenuRequested(event -> editor.showMenu(
                hooks.gutterMenus.stream().map(menu -> menu.apply(location)).toList(), event));
        return gutter;
    }
}
