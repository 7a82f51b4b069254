package tadpole.vm.runtime.intrinsics.console;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** An HTML tag. Its name and those of its attributes are in lower case. */
record Tag(String name, boolean closing, Map<String, String> attributes) {
    /** Parses what stands between the angle brackets. Only a space ends the name, so {@code br/} is not {@code br}. */
    static Tag parse(String source) {
        boolean closing = source.startsWith("/");
        int nameEnd = endOf(source, 0, " ");
        String name = source.substring(closing ? 1 : 0, nameEnd).toLowerCase(Locale.ROOT);
        return new Tag(name, closing, nameEnd == source.length() ? Map.of() : parseAttributes(source, nameEnd));
    }

    private static Map<String, String> parseAttributes(String source, int start) {
        Map<String, String> attributes = new HashMap<>();
        int at = skipSpaces(source, start);
        while (at < source.length()) {
            int nameEnd = endOf(source, at, " =");
            String name = source.substring(at, nameEnd).toLowerCase(Locale.ROOT);
            String value = "";
            at = skipSpaces(source, nameEnd);
            if (source.startsWith("=", at)) {
                at = skipSpaces(source, at + 1);
                boolean quoted = source.startsWith("\"", at) || source.startsWith("'", at);
                int valueStart = quoted ? at + 1 : at;
                int valueEnd = endOf(source, valueStart, quoted ? source.substring(at, valueStart) : " ");
                value = source.substring(valueStart, valueEnd);
                at = skipSpaces(source, valueEnd + 1);
            }
            attributes.put(name, value);
        }
        return attributes;
    }

    private static int endOf(String source, int start, String terminators) {
        int at = start;
        while (at < source.length() && terminators.indexOf(source.charAt(at)) < 0) {
            at++;
        }
        return at;
    }

    private static int skipSpaces(String source, int start) {
        int at = start;
        while (at < source.length() && source.charAt(at) == ' ') {
            at++;
        }
        return at;
    }

    boolean has(String attribute) {
        return attributes.containsKey(attribute);
    }

    /** Empty if the attribute is missing. */
    String text(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** The digits that an attribute starts with, up to four of them so that no tag makes a flood of space. */
    int number(String attribute) {
        String text = text(attribute);
        int number = 0;
        for (int i = 0; i < Math.min(4, text.length()) && Character.isDigit(text.charAt(i)); i++) {
            number = number * 10 + Character.digit(text.charAt(i), 10);
        }
        return number;
    }
}
