package tadpole.debugger;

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
}
