package tadpole.debugger.origin;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a screen event was made from.
 *
 * @param characters what the game printed, without markup
 * @param shown the event's own text, which may lack some of those or have others
 */
record Printed(String characters, Spans spans, String shown) {
    private static final Pattern BREAK = Pattern.compile("[.!?]\\s|[\\n\\x0B]");

    /** For each letter of the event, its position among the characters, or {@link Letters#NONE}. */
    int[] positions() {
        return Letters.paired(shown, Letters.in(shown), characters, Letters.in(characters));
    }

    /** If the character at a position stands in for a <code>{parameter}</code> of a message: a brace of that parameter. */
    Spans.@Nullable Span parameterAt(int position) {
        List<Spans.Span> all = spans.all();
        int own = spans.indexAt(position);
        int start = 0;
        int end = characters.length();
        for (Matcher breaks = BREAK.matcher(characters); breaks.find() && end == characters.length(); ) {
            if (breaks.end() <= position) {
                start = breaks.end();
            } else {
                end = breaks.end();
            }
        }
        // Only the nearest span of each load counts: one further off would belong to another parameter.
        Set<Load> seen = new HashSet<>();
        Spans.Span itself = spans.at(position);
        if (itself != null) {
            seen.add(itself.load());
        }
        Set<Load> seenBefore = new HashSet<>(seen);
        for (int i = own; i < all.size() && all.get(i).start() < end; i++) {
            if (seen.add(all.get(i).load()) && isBrace(all.get(i), all.get(i).offset() - 1, '}')) {
                return new Spans.Span(
                        position, position + 1, all.get(i).load(), all.get(i).offset() - 1);
            }
        }
        for (int i = own - 1; i >= 0 && all.get(i).end() > start; i--) {
            if (seenBefore.add(all.get(i).load())
                    && isBrace(all.get(i), all.get(i).endOffset(), '{')) {
                return new Spans.Span(
                        position, position + 1, all.get(i).load(), all.get(i).endOffset());
            }
        }
        return null;
    }

    private static boolean isBrace(Spans.Span span, int offset, char brace) {
        String text = span.load().text();
        return offset >= 0 && offset < text.length() && text.charAt(offset) == brace;
    }
}
