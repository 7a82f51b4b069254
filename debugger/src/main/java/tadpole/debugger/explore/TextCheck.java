package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Finding;
import tadpole.debugger.SourceLocation;

/** Looks for what was never meant for the player's eyes: message parameters, {@code nil}, and tags that are left open. */
final class TextCheck {
    private static final Pattern PARAMETER = Pattern.compile("\\{\\p{L}[^{}\\n]{0,40}}");
    private static final Pattern NIL = Pattern.compile("(?<![\\p{L}-])nil(?![\\p{L}-])");

    /** Those that change all the text that follows until they are closed. */
    private static final String PAIRED = "b|i|u|q|a|em|strong|tt|pre|center|blockquote|big|small|sub|sup|cite|h[1-6]";

    private static final Pattern TAG = Pattern.compile("(?i)<(/?)(" + PAIRED + ")(\\s[^<>]*)?>");

    /** Where the closing bracket should be there is ordinary text, and not an attribute. */
    private static final Pattern UNENDED =
            Pattern.compile("(?i)</?(" + PAIRED + "|p|br)(?=[.,;:!?]|\\s+[\\p{L}\\p{N}'’,]+[.,;:!?]?\\s+[^\\s=>])");

    private static final int CONTEXT = 25;

    private final Groundwork groundwork;

    TextCheck(Groundwork groundwork) {
        this.groundwork = groundwork;
    }

    List<Suspect> flawsIn(Route.Step step, Turn turn) {
        List<Suspect> flaws = new ArrayList<>();
        String reply = turn.reply();
        Matcher parameter = PARAMETER.matcher(reply);
        if (parameter.find()) {
            flaws.add(flaw(
                    step,
                    turn,
                    parameter.group(),
                    parameter.start(),
                    "The text has " + parameter.group() + " in it: " + around(reply, parameter)));
        }
        Matcher nil = NIL.matcher(reply);
        if (nil.find() && !isMeant(step, turn)) {
            flaws.add(flaw(step, turn, "nil", nil.start(), "The text has nil in it: " + around(reply, nil)));
        }
        Matcher unended = UNENDED.matcher(turn.markup());
        String open = unclosedTagIn(turn.markup());
        if (unended.find()) {
            flaws.add(flaw(
                    step,
                    turn,
                    unended.group(),
                    -1,
                    "The tag " + unended.group() + " has no >, and swallows the text after it."));
        } else if (open != null) {
            flaws.add(flaw(step, turn, "<" + open, -1, "The tag <" + open + "> is never closed."));
        }
        return flaws;
    }

    /** The word is English too, and the player may have typed it. */
    private static boolean isMeant(Route.Step step, Turn turn) {
        return Stream.concat(step.lines().stream(), turn.passages().stream().map(shown -> shown.passage()
                        .literal()
                        .text()))
                .anyMatch(text -> NIL.matcher(text).find());
    }

    static @Nullable String unclosedTagIn(String markup) {
        Map<String, Integer> open = new LinkedHashMap<>();
        for (Matcher tag = TAG.matcher(markup); tag.find(); ) {
            boolean isAnchor = tag.group(2).equalsIgnoreCase("a")
                    && tag.group(1).isEmpty()
                    && !tag.group().toLowerCase(Locale.ROOT).contains("href");
            open.merge(
                    tag.group(2).toLowerCase(Locale.ROOT),
                    isAnchor ? 0 : tag.group(1).isEmpty() ? 1 : -1,
                    Integer::sum);
        }
        return open.entrySet().stream()
                .filter(tag -> tag.getValue() > 0)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    private static String around(String reply, Matcher match) {
        int start = reply.lastIndexOf(' ', Math.max(0, match.start() - CONTEXT)) + 1;
        int end = reply.indexOf(' ', Math.min(reply.length(), match.end() + CONTEXT));
        return Wording.quoted(
                Wording.oneLine(reply.substring(match.start() <= CONTEXT ? 0 : start, end < 0 ? reply.length() : end)));
    }

    /** {@code position} is in the reply, or negative for a tag. */
    private Suspect flaw(Route.Step step, Turn turn, String text, int position, String message) {
        AuthorsCode.Literal literal = position < 0 ? withTag(turn, text) : beside(turn, text, position);
        Command command = step.command();
        SourceLocation own = literal != null
                ? groundwork.sourceLines.lineWith(text, literal)
                : command == null ? null : groundwork.handlerOf(command);
        boolean isLibrarys = text.startsWith("{")
                && groundwork.code.literals().stream()
                        .noneMatch(written -> written.text().contains(text));
        String action = command == null ? "" : command.verb().name();
        return new Suspect(
                Finding.Kind.BROKEN_TEXT,
                message + (isLibrarys ? " That text is the library's." : ""),
                own != null ? own : groundwork.sourceOf(command),
                isLibrarys ? text : text + " " + (own != null ? groundwork.sourceLines.fingerprint(own) : action));
    }

    /** A tag without its bracket swallows its own passage, so a string that was not seen to be printed may be the one. */
    private AuthorsCode.@Nullable Literal withTag(Turn turn, String tag) {
        List<AuthorsCode.Literal> written = Stream.concat(
                        turn.passages().stream().map(shown -> shown.passage().literal()),
                        groundwork.code.literals().stream()
                                .filter(literal -> literal.text().length() > tag.length() + 3
                                        && turn.markup().contains(literal.text().strip())))
                .filter(literal -> literal.text().toLowerCase(Locale.ROOT).contains(tag.toLowerCase(Locale.ROOT)))
                .toList();
        return written.stream()
                .filter(literal -> UNENDED.matcher(literal.text()).find() || unclosedTagIn(literal.text()) != null)
                .findFirst()
                .orElse(null);
    }

    /** The string that has the text in it, or else the passage that the text was printed next to. */
    private static AuthorsCode.@Nullable Literal beside(Turn turn, String text, int position) {
        int letters = Passages.lettersOf(turn.reply().substring(0, position)).length();
        ToIntFunction<Passages.Shown> distance = shown ->
                shown.passage().literal().text().toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT))
                        ? -1
                        : Math.min(
                                Math.abs(shown.start() - letters),
                                Math.abs(shown.start() + shown.passage().run().length() - letters));
        return turn.passages().stream()
                .filter(shown -> distance.applyAsInt(shown) <= CONTEXT)
                .min(Comparator.comparingInt(distance))
                .map(shown -> shown.passage().literal())
                .orElse(null);
    }
}
