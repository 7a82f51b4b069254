package tadpole.ui.source;

import java.nio.file.Path;
import java.util.List;
import tadpole.ui.syntax.Token;

/** What there is to show for a source file. */
sealed interface SourceContent {
    /** The search has not finished. */
    record Loading() implements SourceContent {}

    /** The text, whose lines end in {@code \n}, and the tokens of each line. */
    record Loaded(Path path, String text, List<List<Token>> lines) implements SourceContent {}

    /** The file was not found or could not be read, as the sentence says. */
    record Unavailable(String reason) implements SourceContent {}
}
