package tadpole.ui.game;

import java.util.ArrayDeque;
import java.util.Queue;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.InputKind;
import tadpole.ui.session.GameObserver;
import tadpole.ui.session.RunState;
import tadpole.ui.session.SessionModel;

/** Passes text between the game and the player. */
final class GameViewModel {
    private final SessionModel session;
    private final Transcript transcript;
    private final InputHistory history = new InputHistory();
    private final StringProperty input = new SimpleStringProperty("");
    private final StringProperty hint = new SimpleStringProperty("");

    /** Held here rather than in the service, so that each line is echoed after the prompt that it answers. */
    private final Queue<String> typedAhead = new ArrayDeque<>();

    private InputKind wanted = InputKind.LINE;

    GameViewModel(SessionModel session, Transcript.Display display) {
        this.session = session;
        transcript = new Transcript(display);
        session.observe(new GameEvents());
        session.game().subscribe(game -> transcript.clear());
        session.state().subscribe(state -> {
            if (!state.live()) {
                typedAhead.clear();
            }
            updateHint();
        });
    }

    StringProperty input() {
        return input;
    }

    /** What typing would do just now. */
    ObservableValue<String> hint() {
        return hint;
    }

    boolean wantsKey() {
        return waitsFor(InputKind.KEY);
    }

    /** Sends the typed line, now or when the game next asks for one. */
    void submit() {
        if (!session.state().getValue().live()) {
            return;
        }
        String line = input.get();
        input.set("");
        history.add(line);
        typedAhead.add(line);
        answerPrompt();
    }

    void pressKey(String key) {
        if (wantsKey()) {
            session.sendInput(key);
        }
    }

    void recallEarlier() {
        input.set(history.move(-1, input.get()));
    }

    void recallLater() {
        input.set(history.move(1, input.get()));
    }

    private boolean waitsFor(InputKind kind) {
        return session.state().getValue() == RunState.WAITING && wanted == kind;
    }

    private void answerPrompt() {
        if (waitsFor(InputKind.LINE) && !typedAhead.isEmpty()) {
            String line = typedAhead.remove();
            transcript.append(line + "\n", true);
            session.sendInput(line);
        }
        updateHint();
    }

    private void updateHint() {
        if (wantsKey()) {
            hint.set("Press a key");
        } else if (!typedAhead.isEmpty()) {
            hint.set("Waiting to send: " + String.join(", ", typedAhead));
        } else {
            hint.set(
                    switch (session.state().getValue()) {
                        case NO_GAME, READY -> "Commands go here once the game runs";
                        case RUNNING -> "The game is running";
                        case WAITING -> "Type a command";
                        case STOPPED -> "Stopped in the debugger. F5 continues";
                        case ENDED -> "The game has ended. F5 runs it again";
                    });
        }
    }

    private final class GameEvents implements GameObserver {
        @Override
        public void screenCleared() {
            transcript.clear();
        }

        @Override
        public void output(String text) {
            transcript.append(text, false);
        }

        @Override
        public void inputRequested(InputKind kind) {
            wanted = kind;
            answerPrompt();
        }
    }
}
