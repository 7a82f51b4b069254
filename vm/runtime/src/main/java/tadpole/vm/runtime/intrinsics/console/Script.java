package tadpole.vm.runtime.intrinsics.console;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A command script or an event script.
 *
 * @param flags as {@code setScriptFile} reports them
 * @param fromPlayer whether the player started it rather than the game, so that the files it names are the player's choice
 */
record Script(List<Event> events, int flags, boolean fromPlayer) {
    static final int QUIET = 1;
    static final int NONSTOP = 2;
    static final int EVENTS = 4;
    static final String EVENT_HEADER = "<eventscript>";

    private static final char BYTE_ORDER_MARK = 0xFEFF;

    static Script parse(String text, int flags, boolean fromPlayer) {
        List<String> lines =
                text.replace(String.valueOf(BYTE_ORDER_MARK), "").lines().toList();
        boolean isEventScript = !lines.isEmpty() && lines.get(0).strip().equals(EVENT_HEADER);
        List<Event> events = new ArrayList<>();
        for (String line : lines) {
            Event event = isEventScript ? Event.parse(line) : command(line);
            if (event != null) {
                events.add(event);
            }
        }
        return new Script(List.copyOf(events), isEventScript ? flags | EVENTS : flags, fromPlayer);
    }

    private static @Nullable Event command(String line) {
        return line.startsWith(">") ? new Event(EventType.LINE, line.substring(1)) : null;
    }

    /** The character set that a script's first bytes show it to be in, or else the usual one. */
    static Charset charsetOf(byte[] bytes, Charset usual) {
        int first = bytes.length < 2 ? -1 : bytes[0] & 0xFF;
        int second = bytes.length < 2 ? -1 : bytes[1] & 0xFF;
        if (second == 0 || (first == 0xFF && second == 0xFE)) {
            return StandardCharsets.UTF_16LE;
        } else if (first == 0 || (first == 0xFE && second == 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        return first == 0xEF && second == 0xBB ? StandardCharsets.UTF_8 : usual;
    }

    boolean has(int flag) {
        return (flags & flag) != 0;
    }
}
