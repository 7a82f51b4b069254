package tadpole.debugger.story;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a noun phrase did not match a thing.
 *
 * @param missingWords those that are not in its vocabulary; null if the library would not say
 * @param absence null if it was in scope
 */
record Mismatch(
        @Nullable List<String> missingWords, @Nullable Absence absence) {
    boolean hasTheWords() {
        return missingWords != null && missingWords.isEmpty();
    }
}
