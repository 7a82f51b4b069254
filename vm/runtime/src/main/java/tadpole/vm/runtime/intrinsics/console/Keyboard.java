package tadpole.vm.runtime.intrinsics.console;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.TurnSeeds;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmPart;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.HtmlConsole;
import tadpole.vm.runtime.host.Input;

/** Reads lines and keys, from a script if one is playing and otherwise from the player, and records them. */
final class Keyboard {
    static final List<EventType> KEYS = List.of(EventType.KEY, EventType.END_OF_FILE);
    static final List<EventType> EVENTS =
            List.of(EventType.KEY, EventType.HREF, EventType.TIMEOUT, EventType.NO_TIMEOUT, EventType.END_OF_FILE);

    private static final List<EventType> LINES = List.of(EventType.LINE, EventType.TIMEOUT, EventType.END_OF_FILE);

    /**
     * Past the end of input the reference gives a space for every key, which takes a replay through "press any key". It
     * also leaves a menu spinning for ever, so after this many in a row we report the end.
     */
    private static final int KEYS_PAST_THE_END = 100;

    private final Vm vm;
    private final State state;

    private Keyboard(Vm vm) {
        this.vm = vm;
        state = vm.part(State.class, unused -> new State());
    }

    static Keyboard of(Vm vm) {
        return new Keyboard(vm);
    }

    /** Waits for a whole line. Null at the end of input. */
    @Nullable
    String readLine() {
        cancelLine();
        while (true) {
            Event event = readLine(HostConsole.NO_TIMEOUT);
            if (event.type() == EventType.LINE) {
                return event.text();
            } else if (event.type() == EventType.END_OF_FILE) {
                return null;
            }
        }
    }

    Event readLine(int timeoutMillis) {
        Event event = nextLine(timeoutMillis);
        if (event.type() == EventType.LINE) {
            state.keysPastTheEnd = 0;
            TurnSeeds.commandRead(vm, event.text());
        }
        Scripts.of(vm).addToRecording(event);
        return event;
    }

    private Event nextLine(int timeoutMillis) {
        Scripts scripts = Scripts.of(vm);
        Event event = scripts.next(LINES);
        if (event == null) {
            return typedLine(timeoutMillis);
        } else if (event.type() == EventType.LINE
                && vm.host().console().followsScripts()
                && !scripts.isPlaying(Script.QUIET)) {
            return offered(event.text());
        }
        state.isWaiting = false;
        echo(event);
        return event;
    }

    /** The script does not move on until the host has answered, since a checkpoint may be taken meanwhile. */
    private Event offered(String line) {
        Scripts scripts = Scripts.of(vm);
        scripts.putBack();
        Input input = await(() -> vm.host().console().readScriptedLine(line));
        if (input.kind() == Input.Kind.SCRIPTED) {
            scripts.next(LINES);
        } else {
            scripts.stopAll();
        }
        return taken(input);
    }

    private void echo(Event event) {
        Console console = Console.of(vm);
        Log transcript = console.transcript();
        if (event.type() == EventType.LINE || event.type() == EventType.TIMEOUT) {
            console.say(event.text() + "\n");
        } else if (event.type() == EventType.END_QUIET_SCRIPT && transcript != null) {
            transcript.addTypedLine(vm, "");
        }
    }

    private Event typedLine(int timeoutMillis) {
        HostConsole host = vm.host().console();
        if (timeoutMillis != HostConsole.NO_TIMEOUT && !host.timesLineInput()) {
            return new Event(EventType.NO_TIMEOUT);
        }
        Input input = await(() -> host.readLine(timeoutMillis));
        if (input.kind() == Input.Kind.TIMEOUT) {
            state.interruptedLine = input.text();
            return new Event(EventType.TIMEOUT, input.text());
        } else if (input.kind() == Input.Kind.SCRIPT) {
            Scripts.of(vm).playForPlayer(input.text());
            return nextLine(timeoutMillis);
        }
        return taken(input);
    }

    private Event taken(Input input) {
        state.interruptedLine = null;
        Console.of(vm).lineTyped(input.text());
        return new Event(input.kind() == Input.Kind.END ? EventType.END_OF_FILE : EventType.LINE, input.text());
    }

    /** A run that goes on from a checkpoint at a prompt comes here again, with the prompt already shown. */
    private Input await(Supplier<Input> player) {
        if (!vm.interpreter().isAtPrompt()) {
            Console.of(vm).showPrompt();
            return player.get();
        } else if (!state.isWaiting) {
            Console.of(vm).showPrompt();
        }
        state.isWaiting = true;
        try {
            return player.get();
        } finally {
            state.isWaiting = false;
        }
    }

    /** Ends an interrupted line on the screen, so that output can follow. */
    void cancelLine() {
        if (state.interruptedLine != null) {
            vm.host().console().print(state.interruptedLine + "\n");
            Console.of(vm).lineTyped(state.interruptedLine);
            state.interruptedLine = null;
        }
    }

    Event readEvent(List<EventType> wanted, int timeoutMillis) {
        Event event = Scripts.of(vm).next(wanted);
        if (event == null) {
            do {
                event = typedKey(timeoutMillis);
            } while (event.type() == EventType.HREF && !wanted.contains(EventType.HREF));
        }
        Scripts.of(vm).addToRecording(event);
        return event;
    }

    private Event typedKey(int timeoutMillis) {
        Input input = await(() -> vm.host().console().readKey(timeoutMillis));
        return switch (input.kind()) {
            case TEXT, SCRIPTED, SCRIPT -> keyOrLink(input.text());
            case TIMEOUT -> new Event(EventType.TIMEOUT);
            case END -> keyPastTheEnd(timeoutMillis);
        };
    }

    private static Event keyOrLink(String key) {
        return key.startsWith(HtmlConsole.LINK_KEY) && key.endsWith("]")
                ? new Event(EventType.HREF, key.substring(HtmlConsole.LINK_KEY.length(), key.length() - 1))
                : new Event(EventType.KEY, key);
    }

    /** The host that shows dialogs, or null if they are asked as text: a script answers them with its next line. */
    @Nullable
    HtmlConsole dialogHost() {
        return Scripts.of(vm).current() == null ? vm.host().console().html() : null;
    }

    private Event keyPastTheEnd(int timeoutMillis) {
        if (state.keysPastTheEnd == KEYS_PAST_THE_END) {
            return new Event(EventType.END_OF_FILE);
        }
        state.keysPastTheEnd++;
        return timeoutMillis == HostConsole.NO_TIMEOUT ? new Event(EventType.KEY, " ") : new Event(EventType.TIMEOUT);
    }

    private static final class State implements VmPart {
        private boolean isWaiting;
        private int keysPastTheEnd;

        /** What had been typed when a timeout interrupted the line, or null if no line is interrupted. */
        private @Nullable String interruptedLine;

        @Override
        public VmPart copy() {
            State copy = new State();
            copy.isWaiting = isWaiting;
            copy.keysPastTheEnd = keysPastTheEnd;
            copy.interruptedLine = interruptedLine;
            return copy;
        }
    }
}
