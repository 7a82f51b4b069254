package tadpole.vm.runtime.intrinsics.console;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmPart;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.host.HtmlConsole;
import tadpole.vm.runtime.intrinsics.bytes.CharacterSets;
import tadpole.vm.runtime.value.Halt;

/** The main window, with its status line and its transcript. */
public final class Console implements VmPart {
    private static final int TRANSCRIPT_WIDTH = 80;

    private final Vm vm;
    private final Formatter screen;
    private @Nullable Log transcript;

    /** Receives all output while the game is in status mode. */
    private @Nullable Formatter statusLine;

    /** Present if the host shows HTML. The screen's formatter then supplies the plain text that goes with it. */
    private @Nullable HtmlStream html;

    private boolean quiet;

    private Console(Vm vm, Formatter screen) {
        this.vm = vm;
        this.screen = screen;
    }

    private Console(Vm vm) {
        this(vm, Formatter.forScreen(vm.host().console().width(), localCharset(vm)));
        html = vm.host().console().html() == null ? null : new HtmlStream(vm);
    }

    static Console of(Vm vm) {
        return vm.part(Console.class, Console::new);
    }

    static Charset localCharset(Vm vm) {
        Charset charset = CharacterSets.named(vm.options().characterSet);
        return charset != null ? charset : StandardCharsets.UTF_8;
    }

    /**
     * Has the host show the text printed so far, without changing what is printed later. Trailing spaces stay behind, and
     * so, if the VM wraps lines, does a last word whose line is not yet known.
     */
    public static void showPendingOutput(Vm vm) {
        vm.host().console().flush();
    }

    void say(String markup) {
        if (statusLine != null) {
            statusLine.write(markup);
            return;
        }
        if (!quiet) {
            screen.write(markup);
            print(markup, screen.layout().takeSettled());
        }
        if (transcript != null) {
            transcript.say(markup);
        }
    }

    private void printSettled() {
        print("", screen.layout().takeSettled());
    }

    private void print(String markup, String plainText) {
        HtmlConsole host = vm.host().console().html();
        if (host != null && html != null) {
            List<HtmlConsole.Piece> pieces = html.parse(markup);
            if (!pieces.isEmpty() || !plainText.isEmpty()) {
                host.write(HtmlConsole.MAIN_WINDOW, pieces, plainText);
            }
        } else if (!plainText.isEmpty()) {
            vm.host().console().print(plainText);
        }
    }

    void flush() {
        screen.layout().settle();
        printSettled();
        vm.host().console().flush();
        if (transcript != null) {
            transcript.flush();
        }
    }

    /** Brings the screen up to date for a wait for the player. */
    void showPrompt() {
        screen.layout().settlePrompt();
        if (transcript != null) {
            transcript.formatter().layout().settlePrompt();
        }
        flush();
    }

    /** Takes note of a line that the host has shown as the player typed it. */
    void lineTyped(String text) {
        screen.layout().startLine();
        if (transcript != null) {
            transcript.addTypedLine(text);
        }
    }

    void clearScreen() {
        if (!quiet) {
            screen.layout().settle();
            screen.layout().startLine();
            printSettled();
            vm.host().console().clearScreen();
        }
    }

    /** While quiet, output goes to the transcript alone. */
    void setQuiet(boolean quiet) {
        this.quiet = quiet;
    }

    void setStatusMode(boolean on) {
        if (on && statusLine == null) {
            statusLine = Formatter.forScreen(0, localCharset(vm));
        } else if (!on && statusLine != null) {
            vm.host().console().showStatusLeft(statusLine.layout().takeSettled().strip());
            statusLine = null;
        }
    }

    @Nullable
    Log transcript() {
        return transcript;
    }

    void startTranscript(OutputFile file) {
        transcript = Log.of(file, TRANSCRIPT_WIDTH);
    }

    void stopTranscript() {
        Log ending = transcript;
        transcript = null;
        if (ending != null) {
            ending.file().close();
        }
    }

    @Override
    public VmPart copy() {
        Console copy = new Console(vm, screen.copy());
        copy.transcript = transcript == null ? null : transcript.copy();
        copy.statusLine = statusLine == null ? null : statusLine.copy();
        copy.html = html == null ? null : html.copy();
        copy.quiet = quiet;
        return copy;
    }

    @Override
    public void markReferences(Marker marker) {
        if (transcript != null) {
            marker.mark(transcript.file().spec());
        }
    }

    @Override
    public void shutDown() {
        try {
            flush();
        } catch (Halt halt) {
            // The screen has gone, and the run is over anyway.
        }
        if (transcript != null) {
            transcript.file().release();
        }
    }
}
