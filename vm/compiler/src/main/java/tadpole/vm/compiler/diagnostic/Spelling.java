package tadpole.vm.compiler.diagnostic;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Finds the name that an author most likely meant. */
public final class Spelling {
    public static final int MOST_EDITS = 3;

    private Spelling() {}

    /** The end of a message, such as {@code ; did you mean 'lamp'?}, or nothing if no candidate is close. */
    public static String suggestion(String written, Collection<String> candidates) {
        return didYouMean(nearest(written, candidates));
    }

    /** The end of a message that suggests a name, if there is one. */
    public static String didYouMean(@Nullable String name) {
        return name == null ? "" : "; did you mean '" + name + "'?";
    }

    /** Null if no candidate is close. */
    public static @Nullable String nearest(String written, Collection<String> candidates) {
        return nearest(written, candidates, MOST_EDITS);
    }

    public static @Nullable String nearest(String written, Collection<String> candidates, int mostEdits) {
        int allowed = Math.min(mostEdits, written.length() / 3);
        String best = null;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - written.length()) > allowed || candidate.equals(written)) {
                continue;
            }
            int edits = distance(written, candidate);
            if (edits < allowed || (edits == allowed && (best == null || candidate.compareTo(best) < 0))) {
                best = candidate;
                allowed = edits;
            }
        }
        return best;
    }

    /** How many insertions, deletions, replacements and swaps of neighbors it takes. Case does not count. */
    private static int distance(String from, String to) {
        int[] beforeLast = new int[to.length() + 1];
        int[] last = new int[to.length() + 1];
        for (int j = 0; j < last.length; j++) {
            last[j] = j;
        }
        for (int i = 1; i <= from.length(); i++) {
            int[] row = new int[last.length];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int replaced = last[j - 1] + (alike(from, i, to, j) ? 0 : 1);
                row[j] = Math.min(replaced, Math.min(last[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && alike(from, i - 1, to, j) && alike(from, i, to, j - 1)) {
                    row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
                }
            }
            beforeLast = last;
            last = row;
        }
        return last[to.length()];
    }

    /** Positions count from 1. */
    private static boolean alike(String from, int i, String to, int j) {
        return Character.toLowerCase(from.charAt(i - 1)) == Character.toLowerCase(to.charAt(j - 1));
    }
}
