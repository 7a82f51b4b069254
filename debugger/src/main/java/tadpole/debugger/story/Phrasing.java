package tadpole.debugger.story;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One way to type a command: words in the game's language, and slots for the player to fill. */
public record Phrasing(List<Part> parts) {
    /** What goes in a place of a command. */
    public enum Kind {
        WORD(""),
        THING("something"),
        DIRECTION("direction"),
        TOPIC("topic"),
        TEXT("text"),
        NUMBER("number");

        private final String hint;

        Kind(String hint) {
            this.hint = hint;
        }
    }

    /**
     * A word or a slot.
     *
     * @param word empty for a slot
     * @param isIndirect whether a slot is for the indirect object
     */
    public record Part(Kind kind, String word, boolean isIndirect) {
        static Part word(String word) {
            return new Part(Kind.WORD, word, false);
        }

        static Part slot(Kind kind, boolean isIndirect) {
            return new Part(kind, "", isIndirect);
        }
    }

    public Phrasing {
        parts = List.copyOf(parts);
    }

    public List<Part> slots() {
        return parts.stream().filter(part -> part.kind() != Kind.WORD).toList();
    }

    /** The command, with the words that {@code filler} gives for each slot. */
    public String fill(Function<Part, String> filler) {
        return parts.stream()
                .map(part -> part.kind() == Kind.WORD ? part.word() : filler.apply(part))
                .collect(Collectors.joining(" "));
    }

    /** Such as {@code put (something) in (something)}. */
    public String text() {
        return fill(slot -> "(" + slot.kind().hint + ")");
    }
}
