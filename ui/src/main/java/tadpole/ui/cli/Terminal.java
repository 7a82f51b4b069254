package tadpole.ui.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.Charset;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.Input;
import tadpole.vm.runtime.intrinsics.bytes.CharacterSets;
import tadpole.vm.runtime.value.Halt;

/** Standard input and output as a game's screen and keyboard. When nobody reads the output any more, the run ends. */
final class Terminal implements HostConsole {
    static final int NO_PAGING = 0;

    private static final int WIDTH = 80;
    private static final int USUAL_HEIGHT = 24;
    private static final int BUFFER_SIZE = 8192;
    private static final long KEY_POLL_MILLIS = 10;

    private final BufferedReader in;
    private final PrintStream out;
    private final Charset charset;
    private final int pageHeight;
    private final StringBuilder buffer = new StringBuilder();
    private boolean pagingAllowed = true;
    private int unreadLines;
    private boolean midLine;

    Terminal(InputStream in, PrintStream out, Charset charset, int pageHeight) {
        this.in = new BufferedReader(new InputStreamReader(in, charset));
        this.out = out;
        this.charset = charset;
        this.pageHeight = pageHeight;
    }

    /** The height of the process's terminal, or {@link #NO_PAGING} if its input or output is redirected. */
    static int pageHeight() {
        if (!isInteractive()) {
            return NO_PAGING;
        }
        try {
            return Math.max(2, Integer.parseInt(System.getenv().getOrDefault("LINES", "")));
        } catch (NumberFormatException e) {
            return USUAL_HEIGHT;
        }
    }

    /** Java 22 to 24 give a console even when there is no terminal, and add a method that tells the two apart. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isInteractive() {
        java.io.Console console = System.console();
        if (console == null || Runtime.version().feature() < 22) {
            return console != null;
        }
        try {
            return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    private boolean hasPlayer() {
        return pageHeight != NO_PAGING;
    }

    @Override
    public void print(String text) {
        if (hasPlayer() && pagingAllowed) {
            printInPages(text);
        } else {
            buffer.append(text);
        }
        midLine = !text.endsWith("\n");
        if (hasPlayer() || buffer.length() >= BUFFER_SIZE) {
            flush();
        }
    }

    private void printInPages(String text) {
        for (int i = 0; i < text.length(); i++) {
            buffer.append(text.charAt(i));
            if (text.charAt(i) == '\n' && ++unreadLines >= pageHeight - 1) {
                morePrompt();
            }
        }
    }

    @Override
    public void flush() {
        write();
        if (out.checkError()) {
            throw new Halt();
        }
    }

    private void write() {
        out.writeBytes(CharacterSets.encode(buffer.toString(), charset));
        buffer.setLength(0);
    }

    /** Writes what is left, and leaves a player's shell a line of its own. */
    void finish() {
        buffer.append(hasPlayer() && midLine ? "\n" : "");
        write();
        out.flush();
    }

    /** What has been shown stays, as in any plain stream of text. */
    @Override
    public void clearScreen() {}

    @Override
    public int width() {
        return WIDTH;
    }

    @Override
    public void allowPaging(boolean allowed) {
        pagingAllowed = allowed;
    }

    @Override
    public void morePrompt() {
        if (hasPlayer()) {
            buffer.append("[More]");
            readLine(NO_TIMEOUT);
        }
    }

    @Override
    public Input readLine(int timeoutMillis) {
        flush();
        unreadLines = 0;
        try {
            String line = in.readLine();
            midLine &= line == null;
            return line == null ? Input.END : Input.of(line);
        } catch (IOException e) {
            return Input.END;
        }
    }

    /** A terminal hands over nothing before Enter, so there a key is the first character of a line. */
    @Override
    public Input readKey(int timeoutMillis) {
        flush();
        try {
            if (!hasPlayer()) {
                int key = in.read();
                return key < 0 ? Input.END : Input.of(String.valueOf((char) key));
            } else if (timeoutMillis != NO_TIMEOUT && !typesWithin(timeoutMillis)) {
                return Input.TIMEOUT;
            }
        } catch (IOException e) {
            return Input.END;
        }
        Input line = readLine(NO_TIMEOUT);
        return line.kind() == Input.Kind.TEXT ? Input.of((line.text() + "\n").substring(0, 1)) : line;
    }

    private boolean typesWithin(int millis) throws IOException {
        for (long waited = 0; waited < millis && !in.ready(); waited += KEY_POLL_MILLIS) {
            sleep(KEY_POLL_MILLIS);
        }
        return in.ready();
    }

    @Override
    public void delay(int millis) {
        flush();
        sleep(millis);
    }

    private static void sleep(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Halt();
        }
    }
}
