package tadpole.debugger.script;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.InputKind;
import tadpole.debugger.Move;
import tadpole.vm.runtime.host.HostConsole;

/** Gives a game the input of some moves as it asks for it. A rebuilt game may want a key or dialog that they lack, or no longer. */
public final class Prompter {
    private final Deque<Move> moves = new ArrayDeque<>();
    private final Deque<Move.Answer> answers = new ArrayDeque<>();

    /** Takes the place of what is left, except for the answers of the turn in progress. */
    public void queue(List<Move> coming) {
        moves.clear();
        moves.addAll(coming);
    }

    public void clear() {
        moves.clear();
        answers.clear();
    }

    public int movesLeft() {
        return moves.size();
    }

    public boolean isEmpty() {
        return moves.isEmpty() && answers.isEmpty();
    }

    public @Nullable Move peek() {
        return moves.peek();
    }

    /** Begins the next move. What the last has not used is dropped. */
    public Move next() {
        Move move = moves.remove();
        answers.clear();
        answers.addAll(move.answers());
        return move;
    }

    /** Whether the move let this wait run out. Its timeouts are passed over if the wait now has no limit. */
    public boolean timesOut(boolean timed) {
        while (!answers.isEmpty() && answers.element().kind() == InputKind.TIMEOUT) {
            answers.remove();
            if (timed) {
                return true;
            }
        }
        return false;
    }

    /** Null if the move has no answer of this kind next. A request for a line ends its answers. */
    public @Nullable String answer(InputKind kind) {
        if (kind == InputKind.LINE) {
            answers.clear();
        }
        while (kind != InputKind.KEY && answers.size() > 1 && answers.element().kind() == InputKind.KEY) {
            answers.remove();
        }
        return answers.isEmpty() || answers.element().kind() != kind
                ? null
                : answers.remove().text();
    }

    /** For a dialog that is asked as text, and so wants a line. Null if the move has no answer to a dialog next. */
    public @Nullable String answerAsLine() {
        String file = answer(InputKind.FILE);
        String button = file == null ? answer(InputKind.BUTTON) : null;
        return button != null ? HostConsole.buttonLine(button) : file;
    }

    /** Whether a dialog that has no answer takes the next move's command. */
    public boolean answersWithNextMove() {
        return !moves.isEmpty() && moves.element().mayAnswer();
    }
}
