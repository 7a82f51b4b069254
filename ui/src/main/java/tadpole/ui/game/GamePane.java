package tadpole.ui.game;

import atlantafx.base.theme.Styles;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.fxmisc.richtext.util.UndoUtils;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.session.RunState;
import tadpole.ui.session.SessionModel;

/** Shows the game's text above a command line. */
public final class GamePane extends ToolPane {
    /** The names by which {@code inputKey} knows the keys that type no character. */
    private static final Map<KeyCode, String> KEY_NAMES = Map.ofEntries(
            Map.entry(KeyCode.ENTER, ""),
            Map.entry(KeyCode.UP, "[up]"),
            Map.entry(KeyCode.DOWN, "[down]"),
            Map.entry(KeyCode.LEFT, "[left]"),
            Map.entry(KeyCode.RIGHT, "[right]"),
            Map.entry(KeyCode.HOME, "[home]"),
            Map.entry(KeyCode.END, "[end]"),
            Map.entry(KeyCode.PAGE_UP, "[page up]"),
            Map.entry(KeyCode.PAGE_DOWN, "[page down]"),
            Map.entry(KeyCode.INSERT, "[insert]"),
            Map.entry(KeyCode.DELETE, "[del]"),
            Map.entry(KeyCode.BACK_SPACE, "[bksp]"),
            Map.entry(KeyCode.ESCAPE, "[esc]"));

    private final StyleClassedTextArea text = new StyleClassedTextArea();
    private final TextField input = new TextField();
    private final GameViewModel model;
    private boolean focusWanted;

    public GamePane(SessionModel session) {
        super("Game");
        model = new GameViewModel(session, new TextDisplay());
        setUpText();
        setUpInput();
        setCenter(new StackPane(new VirtualizedScrollPane<>(text), invitation(session)));
        setBottom(input);
        input.disableProperty().bind(session.state().map(state -> !state.live()));
        session.state().subscribe(state -> {
            if (state == RunState.WAITING && (focusWanted || !userIsTypingElsewhere())) {
                focusWanted = false;
                focusInput();
            }
        });
    }

    public void focusInput() {
        input.requestFocus();
    }

    /** A prompt leaves the keyboard in any other text field, unless this was called first. */
    public void takeFocusAtNextPrompt() {
        focusWanted = true;
    }

    private boolean userIsTypingElsewhere() {
        return getScene() != null && getScene().getFocusOwner() instanceof TextInputControl;
    }

    private Node invitation(SessionModel session) {
        var run = new Button("Run the game (F5)", new FontIcon(MaterialDesignP.PLAY));
        run.setId("run-game");
        run.getStyleClass().add(Styles.ACCENT);
        run.setOnAction(event -> session.go());
        Controls.showWhile(run, session.state().map(state -> state == RunState.READY));
        var invitation = new VBox(Controls.placeholder("You play the game here."), run);
        invitation.getStyleClass().add("empty-pane");
        Controls.showWhile(
                invitation, session.state().map(state -> state == RunState.READY || state == RunState.NO_GAME));
        return invitation;
    }

    private void setUpText() {
        text.setId("game-text");
        text.setAccessibleText("Game text");
        text.setEditable(false);
        text.setWrapText(true);
        text.setUndoManager(UndoUtils.noOpUndoManager());
        text.setFocusTraversable(false);
        text.layoutBoundsProperty().subscribe(bounds -> showLatestText());
        text.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (text.getSelectedText().isEmpty()) {
                focusInput();
            }
        });
    }

    private void showLatestText() {
        text.showParagraphAtBottom(text.getParagraphs().size() - 1);
    }

    private void setUpInput() {
        input.setId("game-input");
        input.setAccessibleText("Game command");
        input.textProperty().bindBidirectional(model.input());
        input.promptTextProperty().bind(model.hint());
        input.setOnAction(event -> model.submit());
        input.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        input.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            String typed = event.getCharacter();
            if (model.wantsKey() && !typed.isEmpty() && !Character.isISOControl(typed.charAt(0))) {
                model.pressKey(typed);
                event.consume();
            }
        });
    }

    private void keyPressed(KeyEvent event) {
        String keyName = KEY_NAMES.get(event.getCode());
        if (model.wantsKey() && keyName != null) {
            model.pressKey(keyName);
        } else {
            switch (event.getCode()) {
                case UP -> model.recallEarlier();
                case DOWN -> model.recallLater();
                case PAGE_UP -> text.scrollYBy(-text.getHeight());
                case PAGE_DOWN -> text.scrollYBy(text.getHeight());
                default -> {
                    return;
                }
            }
            input.end();
        }
        event.consume();
    }

    private final class TextDisplay implements Transcript.Display {
        @Override
        public void append(String more, boolean typed) {
            text.append(more, typed ? "typed" : "printed");
            showLatestText();
        }

        @Override
        public void removeFirst(int characters) {
            text.deleteText(0, characters);
        }
    }
}
