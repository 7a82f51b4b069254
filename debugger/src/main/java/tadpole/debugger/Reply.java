package tadpole.debugger;

/**
 * What came of a {@link Move}.
 *
 * @param text from the move's echo to the next prompt. That of a whole path is the sum of its turns'
 * @param problem the first run-time error, or why the game could not go on; empty if all went well
 */
public record Reply(String text, Sequel sequel, String problem, Aftermath aftermath) {
    /** The reply to a command that comes after the game's end. */
    public static final Reply UNREACHED = new Reply("", Sequel.UNREACHED, "", Aftermath.UNKNOWN);

    /** A turn that prints more than this has run away, and the rest is of no use to anyone. */
    private static final int LONGEST_TEXT = 1_000_000;

    /** What the game did next. */
    public enum Sequel {
        PROMPT,
        ENDED,
        /** It could not go on, or had to be cut off. */
        FAILED,
        UNREACHED
    }

    /**
     * Where a turn left the story.
     *
     * @param room the symbol of the player's; like the score, empty if it cannot be told
     * @param turnsTaken by the library's count, which a command that it does not understand leaves alone; -1 if unknown
     * @param effect a digest of what was moved, opened, locked, lit and the like, which is the same in any build
     */
    public record Aftermath(String room, String score, int turnsTaken, long effect) {
        public static final Aftermath UNKNOWN = new Aftermath("", "", -1, 0);
    }

    public Reply {
        text = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) : text;
    }

    public static Reply of(String text) {
        return new Reply(text, Sequel.PROMPT, "", Aftermath.UNKNOWN);
    }
}
