package tadpole.debugger.fork;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.InputKind;
import tadpole.debugger.Launch;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.HtmlConsole;
import tadpole.vm.runtime.host.Input;

/** A fork's screen and keyboard. The game takes it for the session's, but it keeps only the main window's plain text. */
final class ForkConsole implements HostConsole {
    private static final int MOST_TEXT = 4_000_000;

    /** Enough for any run of "press a key" pauses, and an end to a menu that a space cannot leave. */
    private static final int MOST_KEYS = 1000;

    /** What the console needs of its fork. */
    interface Owner {
        /** Whether a snapshot can go on from the present wait. */
        boolean isAtPrompt();

        /** Whether the code that runs is a question put to the game, which has no screen or keyboard. */
        boolean isOnTrial();

        /** The game waits for input that it will not be given. Returns the exception that leaves the VM. */
        RuntimeException stopAt(InputKind kind);

        RuntimeException cutOff(String explanation);

        void inputTaken();

        void delay(int millis);
    }

    private final Owner owner;
    private final @Nullable HtmlConsole html;
    private StringBuilder text = new StringBuilder();
    private Iterator<String> inputs = Collections.emptyIterator();
    private boolean pressesKeys;
    private int keysPressed;
    private boolean echoes;

    ForkConsole(Owner owner, Launch.Display display) {
        this.owner = owner;
        html = display == Launch.Display.HTML
                ? new PlainHtmlConsole(this::print, kind -> read(kind).text())
                : null;
    }

    /** With {@code pressKeys}, the inputs are kept for lines and dialogs, and a wait for a key gets a space. */
    void begin(List<String> newInputs, boolean pressKeys, boolean echoFirst) {
        text = new StringBuilder();
        inputs = newInputs.iterator();
        pressesKeys = pressKeys;
        keysPressed = 0;
        echoes = echoFirst;
    }

    String text() {
        return text.toString();
    }

    @Override
    public void print(String more) {
        if (owner.isOnTrial()) {
            return;
        } else if (text.length() + (long) more.length() > MOST_TEXT) {
            throw owner.cutOff("The game printed more than " + MOST_TEXT + " characters.");
        }
        text.append(more);
    }

    @Override
    public Input readLine(int timeoutMillis) {
        return read(InputKind.LINE);
    }

    @Override
    public Input readKey(int timeoutMillis) {
        return read(InputKind.KEY);
    }

    private Input read(InputKind kind) {
        if (owner.isOnTrial()) {
            if (kind == InputKind.KEY) {
                return Input.of(" ");
            }
            throw new DebugException("A trial cannot ask for input.");
        }
        boolean isAPause = !inputs.hasNext() && !owner.isAtPrompt();
        if (kind == InputKind.KEY && (pressesKeys || isAPause) && keysPressed++ < MOST_KEYS) {
            return Input.of(" ");
        } else if (!inputs.hasNext() || (kind == InputKind.KEY && pressesKeys)) {
            throw owner.stopAt(kind);
        }
        String input = inputs.next();
        if (kind == InputKind.LINE && echoes) {
            print(input + "\n");
        }
        echoes = true;
        keysPressed = 0;
        owner.inputTaken();
        return kind == InputKind.KEY ? Input.ofKey(input) : Input.of(input);
    }

    @Override
    public @Nullable HtmlConsole html() {
        return html;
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

    @Override
    public boolean timesLineInput() {
        return true;
    }
}
