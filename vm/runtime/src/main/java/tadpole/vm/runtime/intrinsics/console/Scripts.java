package tadpole.vm.runtime.intrinsics.console;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmPart;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.intrinsics.bytes.CharacterSets;
import tadpole.vm.runtime.intrinsics.file.FileAccess;
import tadpole.vm.runtime.value.GameFailure;

/** The scripts that are being played, one inside another, and the one that is being recorded. */
public final class Scripts {
    private static final char UNDECODABLE = 0xFFFD;

    private record Playback(
            Script script, int next, @Nullable Playback outer) {}

    private final Vm vm;
    private final State state;

    private Scripts(Vm vm) {
        this.vm = vm;
        state = vm.part(State.class, unused -> new State());
    }

    static Scripts of(Vm vm) {
        return new Scripts(vm);
    }

    /** Starts the replay and the recording that the VM's options ask for. */
    public static void startFromOptions(Vm vm) {
        Path replay = vm.options().replay;
        if (replay != null) {
            of(vm).playForPlayer(readReplay(vm, replay));
        }
        Path inputLog = vm.options().inputLog;
        if (inputLog != null) {
            try {
                OutputFile file =
                        OutputFile.startWith(Script.EVENT_HEADER + "\n", vm, inputLog, Console.localCharset(vm));
                of(vm).state.recording = new Recording(file, true);
            } catch (IOException e) {
                throw new GameFailure(FileErrors.cannotWrite(inputLog, e), e);
            }
        }
    }

    /** The lines that a command script types; null for an event script. Fails as {@code VmOptions.replay} would. */
    public static @Nullable List<String> commandsOf(Vm vm, Path file) {
        Script script = Script.parse(readReplay(vm, file), 0, true);
        return script.has(Script.EVENTS)
                ? null
                : script.events().stream().map(Event::text).toList();
    }

    /** The character set that a script's first bytes show it to be in, or else the usual one. */
    public static Charset charsetOf(byte[] bytes, Charset usual) {
        return Script.charsetOf(bytes, usual);
    }

    private static String readReplay(Vm vm, Path file) {
        byte[] bytes;
        try {
            bytes = vm.host().files().read(file);
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException ? "no such file" : "it is not a readable file";
            throw new GameFailure("cannot replay " + file + ": " + cause, e);
        }
        Charset charset = Script.charsetOf(bytes, Console.localCharset(vm));
        String text = new String(bytes, charset);
        int flaw = text.indexOf(UNDECODABLE);
        if (flaw >= 0) {
            long line = text.substring(0, flaw + 1).lines().count();
            throw new GameFailure("cannot replay " + file + ": line " + line + " is not " + charset.name()
                    + " text; save the script as UTF-8, or name its character set with -k");
        }
        return text;
    }

    /** A script inside a quiet or nonstop one is so too. */
    void play(long spec, int flags) throws IOException {
        byte[] bytes = vm.host().files().read(FileAccess.forReading(vm, spec));
        FileAccess.notifyClosed(vm, spec);
        String text = CharacterSets.decode(bytes, Script.charsetOf(bytes, Console.localCharset(vm)));
        int inherited = state.playing == null ? 0 : state.playing.script().flags();
        play(Script.parse(text, (flags | inherited) & (Script.QUIET | Script.NONSTOP), false));
    }

    void playForPlayer(String text) {
        play(Script.parse(text, Script.NONSTOP, true));
    }

    private void play(Script script) {
        switchTo(new Playback(script, 0, state.playing));
    }

    /** Returns to the enclosing script, if there is one. */
    void stop() {
        switchTo(state.playing == null ? null : state.playing.outer());
    }

    void stopAll() {
        switchTo(null);
    }

    private void switchTo(@Nullable Playback playback) {
        state.playing = playback;
        Console.of(vm).setQuiet(isPlaying(Script.QUIET));
        vm.host().console().allowPaging(!isPlaying(Script.NONSTOP));
    }

    @Nullable
    Script current() {
        return state.playing == null ? null : state.playing.script();
    }

    boolean isPlaying(int flag) {
        return state.playing != null && state.playing.script().has(flag);
    }

    /**
     * Skips to the next event of a wanted type. Null if the input has to come from the player, as anything but a line does
     * during a command script.
     */
    @Nullable
    Event next(List<EventType> wanted) {
        boolean wantsLine = wanted.contains(EventType.LINE);
        while (state.playing != null && (wantsLine || isPlaying(Script.EVENTS))) {
            Script script = state.playing.script();
            for (int i = state.playing.next(); i < script.events().size(); i++) {
                if (wanted.contains(script.events().get(i).type())) {
                    state.playing = new Playback(script, i + 1, state.playing.outer());
                    return script.events().get(i);
                }
            }
            stop();
            if (wantsLine && script.has(Script.QUIET) && !isPlaying(Script.QUIET)) {
                return new Event(EventType.END_QUIET_SCRIPT);
            }
        }
        return null;
    }

    /** Has {@link #next} give the event that it has just given once more. */
    void putBack() {
        Playback playing = Objects.requireNonNull(state.playing);
        state.playing = new Playback(playing.script(), playing.next() - 1, playing.outer());
    }

    void startRecording(OutputFile file, boolean allEvents) {
        state.recording = Recording.start(vm, file, allEvents);
    }

    void stopRecording() {
        Recording ending = state.recording;
        state.recording = null;
        if (ending != null) {
            ending.file().close(vm);
        }
    }

    void addToRecording(Event event) {
        if (state.recording != null) {
            state.recording.add(vm, event);
        }
    }

    private static final class State implements VmPart {
        private @Nullable Playback playing;
        private @Nullable Recording recording;

        @Override
        public VmPart copy() {
            State copy = new State();
            copy.playing = playing;
            copy.recording = recording;
            return copy;
        }

        @Override
        public void markReferences(Marker marker) {
            if (recording != null) {
                marker.mark(recording.file().spec());
            }
        }

        @Override
        public void shutDown(Vm vm) {
            if (recording != null) {
                recording.file().release(vm);
            }
        }
    }
}
