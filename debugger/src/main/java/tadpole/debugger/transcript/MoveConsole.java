package tadpole.debugger.transcript;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Conditions;
import tadpole.debugger.InputKind;
import tadpole.debugger.Move;
import tadpole.debugger.fork.PlainHtmlConsole;
import tadpole.debugger.script.Prompter;
import tadpole.debugger.script.ScriptWriter;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.HtmlConsole;
import tadpole.vm.runtime.host.Input;
import tadpole.vm.runtime.value.GameFailure;

/** Plays moves to a game, and gathers the plain text of each turn. */
final class MoveConsole implements HostConsole {
    private static final int MOST_TEXT = 20_000_000;

    /** Enough for any run of "press a key" pauses, and an end to a menu that the moves cannot leave. */
    private static final int MOST_KEYS = 1000;

    /** What the console needs of whoever plays. */
    interface Owner {
        void turnBegins(Move move);

        void turnEnded(String text);

        /** The game wants input that the moves lack. Returns the exception that leaves the VM. */
        RuntimeException outOfMoves(InputKind wanted);

        void delay(int millis);
    }

    private final Owner owner;
    private final boolean isScript;
    private final @Nullable HtmlConsole html;
    private final Prompter prompter = new Prompter();
    private final StringBuilder text = new StringBuilder();
    private boolean isInTurn;
    private int keys;

    MoveConsole(Owner owner, Conditions.Player player) {
        this.owner = owner;
        isScript = player == Conditions.Player.SCRIPT;
        html = player == Conditions.Player.HTML ? new PlainHtmlConsole(this::print, this::answerDialog) : null;
    }

    void begin(List<Move> moves) {
        prompter.clear();
        prompter.queue(moves);
        text.setLength(0);
        isInTurn = false;
        if (moves.get(0).isOpening()) {
            nextMove(InputKind.LINE);
        }
    }

    /** What a game that has stopped running had printed since its last turn ended. Null if it had begun no other. */
    @Nullable
    String unfinishedText() {
        return isInTurn ? text.toString() : null;
    }

    private void endTurn() {
        if (isInTurn) {
            isInTurn = false;
            owner.turnEnded(text.toString());
            text.setLength(0);
        }
    }

    private Move nextMove(InputKind wanted) {
        endTurn();
        if (prompter.movesLeft() == 0) {
            throw owner.outOfMoves(wanted);
        }
        Move move = prompter.next();
        int length = text.length();
        owner.turnBegins(move);
        // What an edit prints is not the game's.
        text.setLength(length);
        isInTurn = true;
        keys = 0;
        return move;
    }

    private String type(InputKind wanted) {
        Move move = nextMove(wanted);
        print(move.echo());
        return Objects.requireNonNull(move.command());
    }

    /** The clock moves on as it did, so that what the game was waiting for falls due. */
    private boolean timesOut(int timeoutMillis) {
        boolean timesOut = prompter.timesOut(timeoutMillis != NO_TIMEOUT);
        if (timesOut) {
            owner.delay(timeoutMillis);
        }
        return timesOut;
    }

    @Override
    public Input readLine(int timeoutMillis) {
        if (timesOut(timeoutMillis)) {
            return Input.TIMEOUT;
        } else if (!isScript) {
            return Input.of(type(InputKind.LINE));
        }
        // The VM plays it, so that the text is that of playing the whole script.
        Move move = nextMove(InputKind.LINE);
        prompter.answer(InputKind.LINE);
        return new Input(Input.Kind.SCRIPT, ScriptWriter.forScratchGame(move));
    }

    @Override
    public boolean followsScripts() {
        return !isScript;
    }

    @Override
    public Input readScriptedLine(String line) {
        endTurn();
        Move next = prompter.peek();
        if (next != null && !next.scripted()) {
            print(line + "\n");
            return new Input(Input.Kind.SCRIPTED, line);
        }
        String command = type(InputKind.LINE);
        return new Input(command.equals(line) ? Input.Kind.SCRIPTED : Input.Kind.TEXT, command);
    }

    @Override
    public Input readKey(int timeoutMillis) {
        if (timesOut(timeoutMillis)) {
            return Input.TIMEOUT;
        }
        String key = prompter.answer(InputKind.KEY);
        if (key == null && ++keys > MOST_KEYS) {
            throw owner.outOfMoves(InputKind.KEY);
        }
        return Input.ofKey(key == null ? " " : key);
    }

    /** With no answer, the dialog is cancelled. At the end of the moves, it is left to those that come next. */
    private String answerDialog(InputKind kind) {
        String answer = prompter.answer(kind);
        return answer != null ? answer : prompter.answersWithNextMove() || prompter.movesLeft() == 0 ? type(kind) : "";
    }

    @Override
    public void print(String more) {
        if (text.append(more).length() > MOST_TEXT) {
            throw new GameFailure("it printed more than " + MOST_TEXT + " characters");
        }
    }

    @Override
    public @Nullable HtmlConsole html() {
        return html;
    }

    @Override
    public boolean timesLineInput() {
        return !isScript;
    }

    @Override
    public void delay(int millis) {
        owner.delay(millis);
    }

    @Override
    public void flush() {}

    @Override
    public void clearScreen() {}

    @Override
    public int width() {
        return 0;
    }
}
