package tadpole.debugger;

import java.util.Map;

/** A piece of HTML TADS output, parsed but not laid out. */
public sealed interface Markup {
    /** Roughly how many characters' worth of memory this holds. */
    int weight();

    /** Text with its entities decoded. Spaces and the control characters for layout are as the game wrote them. */
    record Words(String text) implements Markup {
        /** Written {@code \b} in TADS. */
        public static final char BLANK_LINE = 0x0B;

        /** A space that does not merge with others of its kind. */
        public static final char QUOTED_SPACE = 0x15;

        @Override
        public int weight() {
            return text.length();
        }
    }

    /** Its name and those of its attributes are in lower case. */
    record Tag(String name, boolean closing, Map<String, String> attributes) implements Markup {
        private static final int OVERHEAD = 16;

        public Tag {
            attributes = Map.copyOf(attributes);
        }

        public boolean has(String attribute) {
            return attributes.containsKey(attribute);
        }

        /** Empty if the attribute is missing. */
        public String text(String attribute) {
            return attributes.getOrDefault(attribute, "");
        }

        @Override
        public int weight() {
            int weight = OVERHEAD + name.length();
            for (Map.Entry<String, String> attribute : attributes.entrySet()) {
                weight += OVERHEAD
                        + attribute.getKey().length()
                        + attribute.getValue().length();
            }
            return weight;
        }
    }

    /** An {@code img} tag whose resource was found. A run holds each picture once, so only the tag has weight. */
    record Illustration(Tag tag, Picture picture) implements Markup {
        @Override
        public int weight() {
            return tag.weight();
        }
    }
}
