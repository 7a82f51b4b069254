package tadpole.ui.source;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.fxmisc.richtext.CodeArea;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.RowList;
import tadpole.ui.syntax.Word;

/**
 * The words that could be typed at the caret. Tab takes one. So does Enter, but only once the list has been asked for
 * or moved in, so that a list which opens by itself never changes what Enter does.
 */
final class CompletionList {
    private static final int LETTERS_TO_OPEN = 3;
    private static final int MOST_WORDS = 200;
    private static final int ROWS = 7;
    private static final double ROW_EMS = 1.85;
    private static final double BORDER_EMS = 0.3;
    private static final int NEARBY_LINES = 40;
    private static final Pattern NAME = Pattern.compile("\\b[A-Za-z_]\\w*");

    final RowList<Completion> list =
            new RowList<>("completions", FXCollections.observableArrayList(), CompletionList::render, this::accept);

    private final SourceEditor editor;
    private final CodeArea area;
    private final SourceHooks hooks;
    private boolean deliberate;

    CompletionList(SourceEditor editor, SourceHooks hooks) {
        this.editor = editor;
        this.hooks = hooks;
        area = editor.area;
        list.setAccessibleText("Completions");
        list.setPlaceholder(Controls.placeholder("No name begins like that."));
        list.setFocusTraversable(false);
        list.setVisible(false);
        editor.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        area.addEventHandler(KeyEvent.KEY_TYPED, this::typed);
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hide());
        area.addEventFilter(ScrollEvent.ANY, event -> hide());
        editor.focusWithinProperty().subscribe(focused -> hide());
    }

    void open() {
        deliberate = true;
        refresh();
    }

    private void hide() {
        deliberate = false;
        list.setVisible(false);
    }

    private void typed(KeyEvent event) {
        String character = event.getCharacter();
        if (event.isShortcutDown()
                || event.isControlDown()
                || character.isEmpty()
                || Character.isISOControl(character.charAt(0))) {
            return;
        }
        String code = editor.colouring.code(area.getCurrentParagraph()).substring(0, area.getCaretColumn());
        if (!area.isEditable() || !Word.isPart(character.charAt(0))) {
            hide();
        } else if (list.isVisible() || Word.at(code, code.length()).text().length() >= LETTERS_TO_OPEN) {
            refresh();
        }
    }

    private void pressed(KeyEvent event) {
        if (!list.isVisible() || event.getCode().isModifierKey()) {
            return;
        }
        KeyCode key = event.getCode();
        Completion chosen = list.getSelectionModel().getSelectedItem();
        if (key == KeyCode.DOWN || key == KeyCode.UP) {
            deliberate = true;
            select(list.getSelectionModel().getSelectedIndex() + (key == KeyCode.DOWN ? 1 : -1));
            event.consume();
        } else if (chosen != null && (key == KeyCode.TAB || (key == KeyCode.ENTER && deliberate))) {
            accept(chosen);
            event.consume();
        } else if (event.isShortcutDown() || !(key.isLetterKey() || key.isDigitKey())) {
            hide();
        }
    }

    private String prefix() {
        String before = editor.colouring.text(area.getCurrentParagraph()).substring(0, area.getCaretColumn());
        return Word.at(before, before.length()).text();
    }

    private void refresh() {
        String prefix = prefix();
        Set<String> seen = new HashSet<>(Set.of(prefix));
        list.getItems()
                .setAll(Stream.concat(
                                hooks.completers.stream()
                                        .flatMap(completer -> completer.apply(editor.caret()).stream()),
                                nearby(prefix))
                        .filter(completion -> seen.add(completion.word()))
                        .sorted(Comparator.comparing(
                                        (Completion each) -> !each.word().startsWith(prefix))
                                .thenComparingInt(each -> each.word().length()))
                        .limit(MOST_WORDS)
                        .toList());
        select(0);
        list.setVisible(deliberate || !list.getItems().isEmpty());
        list.setStyle("-fx-pref-height: "
                + (ROW_EMS * Math.max(1, Math.min(ROWS, list.getItems().size())) + BORDER_EMS) + "em;");
        editor.placeAtCaret(list);
    }

    /** Local variables and parameters are in no index, but they are in the code just above. */
    private Stream<Completion> nearby(String prefix) {
        int line = area.getCurrentParagraph();
        return IntStream.rangeClosed(Math.max(0, line - NEARBY_LINES), line)
                .mapToObj(editor.colouring::code)
                .flatMap(code -> NAME.matcher(code).results())
                .map(MatchResult::group)
                .filter(name -> name.regionMatches(true, 0, prefix, 0, prefix.length()))
                .map(name -> new Completion(name, ""));
    }

    private void select(int index) {
        list.choose(index, ROWS / 2);
    }

    private void accept(Completion completion) {
        area.replaceText(area.getCaretPosition() - prefix().length(), area.getCaretPosition(), completion.word());
        area.requestFocus();
        hide();
    }

    private static Node render(Completion completion) {
        return RowList.row(
                List.of(Controls.label(completion.word(), "code")),
                Controls.label(completion.detail(), "dim"),
                List.of());
    }
}
