package tadpole.vm.runtime.host;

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
}
