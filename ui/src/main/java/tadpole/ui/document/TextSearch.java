package tadpole.ui.document;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tadpole.ui.syntax.Colouring;
import tadpole.ui.syntax.Context;
import tadpole.ui.syntax.Position;
import tadpole.ui.syntax.Word;

/**
 * The places where a text holds a phrase, or matches a regular expression. A phrase is found as the player would read
 * it: across the line breaks of a string, and with its apostrophes escaped.
 */
public record TextSearch(Query query, List<MatchResult> matches) {
    private static final Pattern SPACES = Pattern.compile("(?<=\\S) (?=\\S)");
    private static final Pattern GAP = Pattern.compile("\\s+");
    private static final Pattern APOSTROPHE = Pattern.compile("(?<=\\p{L})'(?=\\p{L})");
    private static final Pattern REFERENCE = Pattern.compile("\\$(\\d)|\\\\([$\\\\])");

    /** What to look for. */
    public record Query(String phrase, boolean matchCase, boolean wholeWord, boolean isRegex) {}

    /** Why a search cannot be made, in words for the author. */
    public static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refusal(String reason) {
            super(reason);
        }
    }

    /** Only a regular expression can meet a {@link Refusal}. */
    public static TextSearch of(String text, Query query) {
        List<MatchResult> matches = new ArrayList<>();
        if (query.phrase().isEmpty()) {
            return new TextSearch(query, matches);
        }
        Matcher matcher = patternOf(query).matcher(query.isRegex() ? new RationedText(text) : text);
        Colouring colouring = null;
        try {
            for (int from = 0; from <= text.length() && matcher.find(from); ) {
                boolean counts =
                        !query.wholeWord() || !(isInWord(text, matcher.start() - 1) || isInWord(text, matcher.end()));
                if (counts && !query.isRegex() && matcher.group().contains("\n")) {
                    colouring = colouring == null ? new Colouring(text) : colouring;
                    counts = breaksAreInStrings(text, colouring, matcher);
                }
                if (counts) {
                    matches.add(matcher.toMatchResult());
                }
                from = Math.max(counts ? matcher.end() : 0, matcher.start() + 1);
            }
        } catch (StackOverflowError tooDeep) {
            throw RationedText.refusal();
        }
        return new TextSearch(query, matches);
    }

    private static Pattern patternOf(Query query) {
        int flags = Pattern.MULTILINE | (query.matchCase() ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        if (query.isRegex()) {
            try {
                return Pattern.compile(query.phrase(), flags);
            } catch (PatternSyntaxException mistake) {
                throw new Refusal("That is not a regular expression: " + mistake.getDescription() + ".");
            }
        }
        return Pattern.compile(
                Stream.of(SPACES.split(query.phrase(), -1))
                        .map(word -> Stream.of(APOSTROPHE.split(word, -1))
                                .map(Pattern::quote)
                                .collect(Collectors.joining("\\\\?'")))
                        .collect(Collectors.joining("\\s++")),
                flags);
    }

    private static boolean isInWord(String text, int offset) {
        return offset >= 0 && offset < text.length() && Word.isPart(text.charAt(offset));
    }

    /** Elsewhere a line break matters, as at the end of a comment, and a replacement must not swallow it. */
    private static boolean breaksAreInStrings(String text, Colouring colouring, MatchResult match) {
        int first = TextPlace.of(text, match.start()).line();
        int last = TextPlace.of(text, match.end()).line();
        return Stream.iterate(first, line -> line < last, line -> line + 1)
                .allMatch(line -> colouring.contextAt(new Position(line, 0)).kind() == Context.Kind.STRING);
    }

    /** One edit for each match. After a regular expression, {@code $1} stands for what its first group matched. */
    public List<TextEdit> replacedBy(String replacement) {
        return matches.stream()
                .map(match -> new TextEdit(
                        match.start(),
                        match.end(),
                        query.isRegex() ? expanded(replacement, match) : laidOutLike(replacement, match.group())))
                .toList();
    }

    private static String expanded(String replacement, MatchResult match) {
        return REFERENCE.matcher(replacement).replaceAll(reference -> {
            String text = reference.group(2);
            if (text == null) {
                int group = Integer.parseInt(reference.group(1));
                if (group > match.groupCount()) {
                    throw new Refusal("The expression has no group " + group + ". Write \\$ for a dollar sign.");
                }
                text = match.group(group);
            }
            return text == null ? "" : Matcher.quoteReplacement(text);
        });
    }

    /** Keeps a match's line breaks, after as many words, and its way of writing an apostrophe. */
    private String laidOutLike(String replacement, String old) {
        boolean escapes = old.contains("\\'") && !query.phrase().contains("\\'");
        var gaps = GAP.matcher(old.strip()).results().map(MatchResult::group).iterator();
        return SPACES.matcher(escapes ? APOSTROPHE.matcher(replacement).replaceAll("\\\\'") : replacement)
                .replaceAll(space -> {
                    String gap = gaps.hasNext() ? gaps.next() : "";
                    return gap.contains("\n") ? gap : space.group();
                });
    }

    /** The index of the first match at or after an offset, going round to the top if need be. */
    public OptionalInt firstFrom(int offset) {
        return wrapped(countBefore(offset));
    }

    /** The index of the last match before an offset, going round to the bottom if need be. */
    public OptionalInt lastBefore(int offset) {
        return wrapped(countBefore(offset) - 1);
    }

    private int countBefore(int offset) {
        return (int) matches.stream().takeWhile(match -> match.start() < offset).count();
    }

    private OptionalInt wrapped(int index) {
        return matches.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Math.floorMod(index, matches.size()));
    }
}
