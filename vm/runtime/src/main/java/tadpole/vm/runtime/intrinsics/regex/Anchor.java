package tadpole.vm.runtime.intrinsics.regex;

/** A test of a position, which takes up no text. */
enum Anchor implements Syntax {
    START,
    END,
    WORD_START,
    WORD_END,
    WORD_BOUNDARY,
    NO_WORD_BOUNDARY;

    boolean holds(String subject, int position) {
        if (this == START || this == END) {
            return position == (this == START ? 0 : subject.length());
        }
        boolean wordBefore = position > 0 && CharacterClass.isWordCharacter(subject.charAt(position - 1));
        boolean wordAfter = position < subject.length() && CharacterClass.isWordCharacter(subject.charAt(position));
        if (wordBefore == wordAfter) {
            return this == NO_WORD_BOUNDARY;
        }
        return this == WORD_BOUNDARY || this == (wordAfter ? WORD_START : WORD_END);
    }
}
