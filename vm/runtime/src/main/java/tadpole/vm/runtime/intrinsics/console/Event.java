package tadpole.vm.runtime.intrinsics.console;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One piece of input.
 *
 * @param overwrite whether a script's choice of a file may replace that file without a warning
 */
record Event(EventType type, String text, boolean overwrite) {
    private static final Map<String, String> KEY_NAMES = Map.of("\n", "[enter]", "\t", "[tab]", " ", "[space]");

    Event(EventType type, String text) {
        this(type, text, false);
    }

    Event(EventType type) {
        this(type, "");
    }

    /** Reads a line of an event script. Null for a comment. */
    static @Nullable Event parse(String line) {
        int close = line.indexOf('>');
        if (!line.startsWith("<") || close < 0) {
            return null;
        }
        Tag tag = Tag.parse(line.substring(1, close));
        EventType type = EventType.withTag(tag.name());
        String text = line.substring(close + 1);
        return type == null
                ? null
                : new Event(type, type == EventType.KEY ? keyNamed(text) : text, tag.has("overwrite"));
    }

    private static String keyNamed(String name) {
        for (Map.Entry<String, String> key : KEY_NAMES.entrySet()) {
            if (key.getValue().equals(name)) {
                return key.getKey();
            }
        }
        return name;
    }

    String toScriptLine() {
        return "<" + type.tag + ">" + (type == EventType.KEY ? KEY_NAMES.getOrDefault(text, text) : text) + "\n";
    }
}
