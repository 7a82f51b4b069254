package tadpole.debugger;

import java.util.stream.Stream;
import tadpole.vm.runtime.host.HtmlConsole;

/** What a waiting game wants. */
public enum InputKind {
    LINE,
    /** One character, or a key name in brackets such as {@code [up]}. Empty input means the Enter key. */
    KEY,
    /** The number of a button of the latest {@link ScreenEvent.Question}, from 1. */
    BUTTON,
    /** A file's name for the latest {@link ScreenEvent.FileQuestion}. Empty input cancels. */
    FILE,
    /** Never asked for: a wait that ran out is recorded as empty input of this kind. */
    TIMEOUT;

    /** The {@link #KEY} input that stands for a click on a link. */
    public static String linkKey(String target) {
        return HtmlConsole.LINK_KEY + target + "]";
    }

    /** Input of this kind, as a line of an event script. */
    public String inEventScript(String input) {
        return switch (this) {
            case LINE -> "<line>" + input;
            case TIMEOUT -> "<timeout>";
            case BUTTON -> "<dialog>" + input;
            case FILE -> "<file>" + input;
            case KEY ->
                input.startsWith(HtmlConsole.LINK_KEY)
                        ? "<href>" + input.substring(HtmlConsole.LINK_KEY.length(), input.length() - 1)
                        : "<key>" + keyName(input);
        };
    }

    /** The {@link #KEY} input that an event script writes so. */
    public static String keyNamed(String name) {
        return Stream.of("\n", "\t", " ")
                .filter(key -> keyName(key).equals(name))
                .findFirst()
                .orElse(name);
    }

    private static String keyName(String key) {
        return switch (key) {
            case "\n" -> "[enter]";
            case "\t" -> "[tab]";
            case " " -> "[space]";
            default -> key;
        };
    }
}
