package tadpole.ui.screen;

import java.util.regex.Pattern;

/**
 * What a click on some text asks for.
 *
 * @param plain whether it looks like the text around it
 * @param appends whether it adds to the command being typed, rather than replacing it
 * @param enters whether it also enters the command
 */
public record Link(String target, boolean plain, boolean appends, boolean enters) {
    private static final Pattern ADDRESS =
            Pattern.compile("\\s*(https?|ftp|news|mailto|telnet|file):", Pattern.CASE_INSENSITIVE);

    /** An address is neither a command nor ever opened. */
    public boolean isAddress() {
        return ADDRESS.matcher(target).lookingAt();
    }
}
