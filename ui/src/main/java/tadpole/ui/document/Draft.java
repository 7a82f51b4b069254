package tadpole.ui.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.UUID;

/**
 * Unsaved text.
 *
 * @param recordedPath what the game calls the file
 * @param base the {@link #fingerprint} of the saved text from which it was edited
 */
public record Draft(Path file, String recordedPath, String base, String text) {
    public static String fingerprint(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
    }
}
