package tadpole.vm.language.answer;

/**
 * Something that could be typed.
 *
 * @param detail one line, such as a signature
 * @param comment its doc comment, as plain paragraphs, or else empty
 */
public record Completion(String label, Kind kind, String detail, String comment, Snippet insertion) {
    /** What sort of thing it is. */
    public enum Kind {
        CLASS,
        OBJECT,
        FUNCTION,
        MACRO,
        ENUMERATOR,
        METHOD,
        PROPERTY,
        LOCAL,
        KEYWORD,
        ACTION,
        MESSAGE_PARAMETER,
        FILE,
        FOLDER,
        SNIPPET
    }
}
