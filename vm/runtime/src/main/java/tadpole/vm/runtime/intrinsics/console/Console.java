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
public final class Console {
    private static final int TRANSCRIPT_WIDTH = 80;

    private final Vm vm;
    private final State state;

    private Console(Vm vm, State state) {
        this.vm = vm;
        this.state = state;
    }

    static Console of(Vm vm) {
        return new Console(vm, vm.part(State.class, Console::firstState));
    }

    private static State firstState(Vm vm) {
        State state = new State(Formatter.forScreen(vm.host().console().width(), localCharset(vm)));
        state.html = vm.host().console().html() == null ? null : new HtmlStream();
        return state;
    }

    static Charset localCharset(Vm vm) {
        Charset charset = CharacterSets.named(vm.options().characterSet);
        return charset != null ? charset : StandardCharsets.UTF_8;
    }

    void say(String markup) {
        if (state.statusLine != null) {
            state.statusLine.write(markup);
            return;
        }
        if (!state.quiet) {
            vm.debugHook().writing(markup);
            VisibleText.report(vm, state.screen.scanner(), markup);
            state.screen.write(markup);
            print(markup, state.screen.layout().takeSettled());
        }
        if (state.transcript != null) {
            state.transcript.say(vm, markup);
        }
    }

    private void printSettled() {
        print("", state.screen.layout().takeSettled());
    }

    private void print(String markup, String plainText) {
        HtmlConsole host = vm.host().console().html();
        if (host != null && state.html != null) {
            List<HtmlConsole.Piece> pieces = state.html.parse(vm, markup);
            if (!pieces.isEmpty() || !plainText.isEmpty()) {
                host.write(HtmlConsole.MAIN_WINDOW, pieces, plainText);
            }
        } else if (!plainText.isEmpty()) {
            vm.host().console().print(plainText);
        }
    }

    void flush() {
        state.screen.layout().settle();
        printSettled();
        vm.host().console().flush();
        if (state.transcript != null) {
            state.transcript.flush(vm);
        }
    }

    /** Brings the screen up to date for a wait for the player. */
    void showPrompt() {
        state.screen.layout().settlePrompt();
        if (state.transcript != null) {
            state.transcript.formatter().layout().settlePrompt();
        }
        flush();
    }

    /** Takes note of a line that the host has shown as the player typed it. */
    void lineTyped(String text) {
        state.screen.layout().startLine();
        if (state.transcript != null) {
            state.transcript.addTypedLine(vm, text);
        }
    }

    void clearScreen() {
        if (!state.quiet) {
            state.screen.layout().settle();
            // Text that is not wrapped may be a transcript, where nothing else would part the words on either side.
            if (vm.host().console().width() > 0) {
                state.screen.layout().startLine();
            } else {
                state.screen.layout().dropTrailingSpaces();
            }
            printSettled();
            vm.host().console().clearScreen();
        }
    }

    /** While quiet, output goes to the transcript alone. */
    void setQuiet(boolean on) {
        state.quiet = on;
    }

    void setStatusMode(boolean on) {
        if (on && state.statusLine == null) {
            state.statusLine = Formatter.forScreen(0, localCharset(vm));
        } else if (!on && state.statusLine != null) {
            vm.host()
                    .console()
                    .showStatusLeft(state.statusLine.layout().takeSettled().strip());
            state.statusLine = null;
        }
    }

    @Nullable
    Log transcript() {
        return state.transcript;
    }

    void startTranscript(OutputFile file) {
        state.transcript = Log.of(file, TRANSCRIPT_WIDTH);
    }

    void stopTranscript() {
        Log ending = state.transcript;
        state.transcript = null;
        if (ending != null) {
            ending.file().close(vm);
        }
    }

    private static final class State implements VmPart {
        private final Formatter screen;
        private @Nullable Log transcript;

        /** Receives all output while the game is in status mode. */
        private @Nullable Formatter statusLine;

        /** Present if the host shows HTML. The screen's formatter then supplies the plain text that goes with it. */
        private @Nullable HtmlStream html;

        private boolean quiet;

        State(Formatter screen) {
            this.screen = screen;
        }

        @Override
        public VmPart copy() {
            State copy = new State(screen.copy());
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
        public void shutDown(Vm vm) {
            try {
                new Console(vm, this).flush();
            } catch (Halt halt) {
                // The screen has gone, and the run is over anyway.
            }
            if (transcript != null) {
                transcript.file().release(vm);
            }
        }
    }
}
