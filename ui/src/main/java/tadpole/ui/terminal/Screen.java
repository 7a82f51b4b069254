package tadpole.ui.terminal;

import java.io.PrintStream;

/** The one stream that the game and the debugger share. Neither writes on a line that the other has begun. */
final class Screen {
    private static final int MOST_UNSENT = 8192;

    private final PrintStream out;
    private final boolean interactive;

    /** What the game has printed of its last line, which at an input is its prompt. */
    private final StringBuilder gameLine = new StringBuilder();

    /** A game prints a few words at a time, and sending each piece by itself would slow a script by a thirtieth. */
    private final StringBuilder unsent = new StringBuilder();

    private boolean midLine;
    private boolean inGameLine;
    private boolean alreadyEchoed;

    Screen(PrintStream out, boolean interactive) {
        this.out = out;
        this.interactive = interactive;
    }

    synchronized void gamePrints(String text) {
        if (!inGameLine) {
            endLine();
        }
        int lineStart = text.lastIndexOf('\n') + 1;
        if (lineStart > 0) {
            gameLine.setLength(0);
        }
        gameLine.append(text, lineStart, text.length());
        write(text);
        inGameLine = true;
    }

    synchronized void gameReads(String line) {
        if (!alreadyEchoed) {
            if (!inGameLine) {
                repeatGamePrompt();
            }
            write(line + "\n");
        }
        alreadyEchoed = false;
        gameLine.setLength(0);
    }

    synchronized void repeatGamePrompt() {
        endLine();
        write(gameLine.toString());
        inGameLine = true;
    }

    synchronized void typedToGame() {
        alreadyEchoed = interactive;
        midLine &= !interactive;
    }

    synchronized void typedToDebugger(String line) {
        if (!interactive) {
            write(line + "\n");
        }
        midLine = false;
        alreadyEchoed = false;
    }

    synchronized void say(String line) {
        prompt(line + "\n");
    }

    synchronized void prompt(String text) {
        endLine();
        write(text);
        inGameLine = false;
        flush();
    }

    synchronized void endLine() {
        if (midLine) {
            write("\n");
        }
    }

    /** Whether nobody reads the output any more. */
    boolean isGone() {
        return out.checkError();
    }

    private void write(String text) {
        if (!text.isEmpty()) {
            unsent.append(text);
            midLine = !text.endsWith("\n");
        }
        if (unsent.length() > MOST_UNSENT) {
            flush();
        }
    }

    /** The debugger's own lines and prompts are sent at once. All else waits for this. */
    synchronized void flush() {
        out.print(unsent);
        out.flush();
        unsent.setLength(0);
    }
}
