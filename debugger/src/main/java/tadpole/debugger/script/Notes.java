package tadpole.debugger.script;

import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Conditions;
import tadpole.debugger.DebugException;

/** The comments in which a script or transcript keeps what the standard formats have no place for. */
public final class Notes {
    static final String MARK = "#tadpole ";
    static final String EDIT = "edit ";
    static final String DATE = "date ";
    static final String SCRIPTED = "scripted >";
    private static final int VERSION = 1;
    private static final Pattern HEADING = Pattern.compile(MARK + "(\\d{1,9})\\b(.*)");
    private static final Pattern CONDITIONS = Pattern.compile(" player (html|text|script)(?: seed (-?\\d{1,18}))?");

    private Notes() {}

    public static String headingOf(Conditions conditions) {
        return MARK + VERSION + " player " + conditions.player().name().toLowerCase(Locale.ROOT)
                + (conditions.seed().isPresent() ? " seed " + conditions.seed().getAsLong() : "");
    }

    /** Null if the line is no heading. Fails with a {@link DebugException} if it is one that cannot be read. */
    public static @Nullable Conditions conditionsIn(String line) {
        Matcher heading = HEADING.matcher(line.strip().replaceAll("\\s+", " "));
        if (!heading.matches()) {
            return null;
        } else if (Integer.parseInt(heading.group(1)) != VERSION) {
            throw new DebugException("it is in format " + heading.group(1) + ", which needs a later Tadpole");
        }
        Matcher words = CONDITIONS.matcher(heading.group(2));
        if (!words.matches()) {
            throw new DebugException(
                    "expected a line like '" + headingOf(Conditions.of(Conditions.Player.HTML, 7)) + "'");
        }
        return new Conditions(
                Conditions.Player.valueOf(words.group(1).toUpperCase(Locale.ROOT)),
                words.group(2) == null ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(words.group(2))));
    }
}
