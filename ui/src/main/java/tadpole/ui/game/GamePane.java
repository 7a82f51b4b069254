package tadpole.ui.game;

import atlantafx.base.theme.Styles;
import java.util.Map;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.IndexRange;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import tadpole.debugger.Message;
import tadpole.ui.common.Threads;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.Sheets;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.session.RunState;
import tadpole.ui.session.SessionModel;

/** Shows the game's screen above a command line. */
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

    private final TextField input = new TextField() {
        /** A text field would glue the lines together. */
        @Override
        public void paste() {
            String pasted =
                    Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
            IndexRange selection = getSelection();
            if (pasted.strip().lines().count() > 1) {
                model.submitLines(getText(0, selection.getStart()) + pasted + getText(selection.getEnd(), getLength()));
            } else {
                super.paste();
            }
        }
    };
    private final ScreenView screen;
    private final GameViewModel model;
    private final OriginViewModel origins;
    private final ScreenGestures gestures;
    private boolean focusWanted;

    /** A game that keeps time asks again after each timeout, and must not take the keyboard each time. */
    private boolean promptIsNew;

    public GamePane(SessionModel session, Threads threads, Runnable go, SourceActions sources, Sheets sheets) {
        super("Game");
        screen = new ScreenView(new Pictures(threads));
        model = new GameViewModel(session, threads, screen::show);
        origins = new OriginViewModel(session, threads, sources, message -> offer(sheets, message));
        gestures = new ScreenGestures(screen, model, origins, this::focusInput);
        gestures.install();
        setUpInput();
        setCenter(new StackPane(screen, invitation(session, go)));
        setBottom(new VBox(new OriginBar(origins), new QuestionBar(model), input));
        input.disableProperty().bind(session.state().map(state -> !state.live()));
        model.question().subscribe(() -> promptIsNew = true);
        session.state().subscribe(this::stateChanged);
    }

    private void offer(Sheets sheets, Message message) {
        OverrideForm.show(sheets, message, origins::insert);
    }

    private void stateChanged(RunState state) {
        if (state == RunState.WAITING) {
            if (focusWanted || (promptIsNew && !userIsTypingElsewhere())) {
                focusInput();
            }
            focusWanted = false;
            promptIsNew = false;
        } else if (state != RunState.RUNNING) {
            promptIsNew = true;
        }
    }

    /** Lists the game's links in a menu, for those who use no mouse. */
    public void chooseLink() {
        gestures.showLinks(input);
    }

    public void focusInput() {
        input.requestFocus();
        input.end();
    }

    /** A prompt leaves the keyboard in any other text field, unless this was called first. */
    public void takeFocusAtNextPrompt() {
        focusWanted = true;
    }

    private boolean userIsTypingElsewhere() {
        return getScene() != null && getScene().getFocusOwner() instanceof TextInputControl;
    }

    private Node invitation(SessionModel session, Runnable go) {
        var run = new Button("Run the game (F5)", new FontIcon(MaterialDesignP.PLAY));
        run.setId("run-game");
        run.getStyleClass().add(Styles.ACCENT);
        run.setOnAction(event -> go.run());
        Controls.showWhile(run, session.state().map(state -> state == RunState.READY));
        var invitation = new VBox(Controls.placeholder("You play the game here."), run);
        invitation.getStyleClass().add("empty-pane");
        Controls.showWhile(
                invitation, session.state().map(state -> state == RunState.READY || state == RunState.NO_GAME));
        return invitation;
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
        boolean scrolls =
                event.isShiftDown() && (event.getCode() == KeyCode.PAGE_UP || event.getCode() == KeyCode.PAGE_DOWN);
        if (model.wantsKey() && keyName != null && !scrolls) {
            model.pressKey(keyName);
        } else if (event.getCode() == KeyCode.ESCAPE
                && model.question().getValue().isPresent()) {
            model.cancelQuestion();
        } else {
            switch (event.getCode()) {
                case UP -> model.recallEarlier();
                case DOWN -> model.recallLater();
                case PAGE_UP -> screen.scrollPages(-1);
                case PAGE_DOWN -> screen.scrollPages(1);
                default -> {
                    return;
                }
            }
            input.end();
        }
        event.consume();
    }
}
