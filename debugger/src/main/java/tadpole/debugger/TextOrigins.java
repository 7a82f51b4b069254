package tadpole.debugger;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Where the text on the screen was written. Each answer comes from following the characters in a replay, so asking never
 * changes the run. Futures fail with {@link DebugException}.
 */
public interface TextOrigins {
    /** Only letters and digits are counted and followed, since every display has its own ways with the rest. */
    static boolean isLetter(char character) {
        return Character.isLetterOrDigit(character);
    }

    /**
     * Empty for what was in no string of the program, such as a number or the player's own words, or if that is not known.
     *
     * @param letter how many {@linkplain #isLetter letters} come before it in the event's text, or in the words of its markup
     */
    CompletableFuture<Optional<Origin>> at(int event, int letter);

    /**
     * The strings behind the latest output that has some words, whatever their case and punctuation. The one that gave the
     * most comes first. Fails if the game has not shown them.
     */
    CompletableFuture<List<Origin>> ofLatest(String words);

    /** The library's message that a text is, or is a parameter of. Empty if there is none that can be overridden. */
    CompletableFuture<Optional<Message>> messageOf(Origin origin);
}
