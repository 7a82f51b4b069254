package tadpole.vm.runtime.host;

/** The outcome of waiting for the player. After a timeout, the text is what had been typed so far. */
public record Input(Kind kind, String text) {
    public static final Input END = new Input(Kind.END, "");
    public static final Input TIMEOUT = new Input(Kind.TIMEOUT, "");

    /** How the wait ended. */
    public enum Kind {
        TEXT,
        TIMEOUT,
        END,
        /** The line that {@link HostConsole#readScriptedLine} was offered. */
        SCRIPTED,
        /** In place of a line: the text is a script, which the VM is to play. */
        SCRIPT
    }

    public static Input of(String text) {
        return new Input(Kind.TEXT, text);
    }

    /** The key that typed text stands for: a name in brackets, or its first character, or Enter if it has none. */
    public static Input ofKey(String text) {
        if (text.startsWith("[") && text.endsWith("]")) {
            return of(text);
        }
        return of(text.isEmpty() ? "\n" : text.substring(0, 1));
    }
}
