package tadpole.debugger.transcript;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The part of a turn's text that a test compares. What is Tadpole's rather than the game's is left out, so that a
 * transcript outlives the version that blessed it.
 */
public final class Wording {
    private static final Pattern SPACE = Pattern.compile("\\s+");

    /** The end of a stack trace's line for a call in the system library, whose folder and lines change with it. */
    private static final Pattern LIBRARY_PLACE = Pattern.compile(
            "(?<![^\\s/\\\\>])(_main|dynfunc|file|gameinfo|gramprod|multmeth|reflect|tok)\\.t, line \\d+\\s*$");

    /** How the VM ends its question about a file that a script names. No one answers it, so a test ends there. */
    private static final Pattern FILE_QUESTION =
            Pattern.compile("^\\s*The script .* \\(Y\\)es/\\(N\\)o/\\(C\\)ancel >$");

    private Wording() {}

    public static boolean agree(String blessed, String actual) {
        if (blessed.equals(actual)) {
            return true;
        }
        String oldWords = of(blessed);
        String newWords = of(actual);
        return oldWords.equals(newWords) || MachinePaths.aloneDiffer(oldWords, newWords);
    }

    private static String of(String turn) {
        String compared = turn.lines().map(Wording::ofLine).collect(Collectors.joining(" "));
        return SPACE.matcher(compared).replaceAll(" ").strip();
    }

    private static String ofLine(String line) {
        if (FILE_QUESTION.matcher(line).matches()) {
            return "(a question about a file)";
        }
        Matcher place = LIBRARY_PLACE.matcher(line);
        if (!place.find()) {
            return line;
        }
        String call = line.substring(0, line.lastIndexOf(") ", place.start()) + 1);
        return call + " " + place.group(1) + ".t";
    }
}
