package tadpole.ui.source;

/** What there is to show for a source file. */
sealed interface SourceContent {
    /** The search has not finished. */
    record Loading() implements SourceContent {}

    record Loaded(EditedFile file) implements SourceContent {}

    /** The file was not found or could not be read, as the sentence says. */
    record Unavailable(String reason) implements SourceContent {}
}
