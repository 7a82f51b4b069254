package tadpole.vm.compiler.module;

import java.util.List;

/** What one grammar statement adds to a production. With no alternatives, it keeps those of the rule it modifies. */
public record GrammarRule(String production, List<Alternative> alternatives) {
    /** One sequence of items. */
    public record Alternative(int badness, List<Item> items) {}

    /** What an item matches. */
    public enum Kind {
        PRODUCTION(1),
        PART_OF_SPEECH(2),
        LITERAL(3),
        TOKEN_TYPE(4),
        STAR(5),
        PARTS_OF_SPEECH(6);

        private final int code;

        Kind(int code) {
            this.code = code;
        }

        /** Its number in an image. */
        public int code() {
            return code;
        }
    }

    /**
     * Something to match.
     *
     * @param operands the symbols that it names, or a literal's text
     * @param target the property that receives the match, or the empty string
     */
    public record Item(Kind kind, List<String> operands, String target) {}
}
