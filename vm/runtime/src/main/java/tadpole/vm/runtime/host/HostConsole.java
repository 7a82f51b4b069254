package tadpole.vm.runtime.host;

import org.jspecify.annotations.Nullable;

/** The screen and keyboard. */
public interface HostConsole {
    /** A timeout that never ends. */
    int NO_TIMEOUT = -1;

    /** Shows plain text. */
    void print(String text);

    void flush();

    void clearScreen();

    /** The column at which the VM should wrap lines, or 0 if the screen does that itself. */
    int width();

    /** Reads a line without its ending. The screen shows what is typed, and moves to a new line. */
    Input readLine(int timeoutMillis);

    /** Reads one character, or a key name such as {@code [up]}. */
    Input readKey(int timeoutMillis);

    void delay(int millis);

    /** Whether {@link #readLine} honours a timeout. If not, it is never given one, and the game is told so. */
    default boolean timesLineInput() {
        return false;
    }

    /** The line that presses a button, by its number, in a dialog that is asked as text. */
    static String buttonLine(String number) {
        return "[button " + number + "]";
    }

    /** Whether the lines of a script that is not quiet go through {@link #readScriptedLine}. The answer never changes. */
    default boolean followsScripts() {
        return false;
    }

    /** Like {@link #readLine}, where a script has the line ready. Any answer but {@code SCRIPTED} ends all scripts. */
    default Input readScriptedLine(String line) {
        return new Input(Input.Kind.SCRIPTED, line);
    }

    /** Null unless the host wants the game to take it for an HTML interpreter. The answer never changes. */
    default @Nullable HtmlConsole html() {
        return null;
    }

    /** Waits until the player has read the screen. */
    default void morePrompt() {
        readKey(NO_TIMEOUT);
    }

    /** Says whether a screen that pauses when it is full may do so. It may not while a nonstop script plays. */
    default void allowPaging(boolean allowed) {}

    /** Replaces the left part of the status line, if the screen has one. */
    default void showStatusLeft(String text) {}

    /** Replaces the right part of the status line, if the screen has one. */
    default void showStatusRight(String text) {}
}
