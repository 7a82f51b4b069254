package tadpole.debugger.playthrough;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Two texts as one, cut into the words that they share and those that only one has. White space does not count. */
public final class WordDiff {

    /** A word or two that happen to be in both versions of a passage would only cut it to confetti. */
    private static final int FEWEST_SHARED = 3;

    private static final Pattern WORD = Pattern.compile("\\S+\\s*");

    /** Words that both texts have, in {@code after}; or else those that have made way for others. */
    public record Piece(boolean same, String before, String after) {}

    private final List<Piece> pieces;
    private final Set<Piece> edits;
    private final double extent;

    /** A large tree is grouped by these at every turn that is played, so they are worked out once. */
    private WordDiff(List<Piece> pieces) {
        this.pieces = List.copyOf(pieces);
        List<Piece> changed = pieces.stream().filter(piece -> !piece.same()).toList();
        edits = Collections.unmodifiableSet(
                new LinkedHashSet<>(changed.stream().map(WordDiff::editOf).toList()));
        extent = (double) lengthOf(changed) / Math.max(1, lengthOf(pieces));
    }

    public List<Piece> pieces() {
        return pieces;
    }

    static WordDiff between(String before, String after) {
        List<String> old = wordsOf(before);
        List<String> now = wordsOf(after);
        List<Piece> pieces = new ArrayList<>();
        int oldAt = 0;
        int nowAt = 0;
        for (SharedRun run : SharedRun.allOf(bare(old), bare(now), FEWEST_SHARED)) {
            if (run.inOld() > oldAt || run.inNew() > nowAt) {
                pieces.add(new Piece(
                        false,
                        String.join("", old.subList(oldAt, run.inOld())),
                        String.join("", now.subList(nowAt, run.inNew()))));
            }
            oldAt = run.inOld() + run.length();
            nowAt = run.inNew() + run.length();
            if (run.length() > 0) {
                pieces.add(new Piece(
                        true,
                        String.join("", old.subList(run.inOld(), oldAt)),
                        String.join("", now.subList(run.inNew(), nowAt))));
            }
        }
        return new WordDiff(pieces);
    }

    private static List<String> wordsOf(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }

    private static List<String> bare(List<String> words) {
        return words.stream().map(String::strip).toList();
    }

    /** Equal for two turns that have the same change, wherever and however often. */
    public Set<Piece> edits() {
        return edits;
    }

    /** The first text, with only some of the {@link #edits} made. */
    String accepting(Set<Piece> accepted) {
        StringBuilder text = new StringBuilder();
        for (Piece piece : pieces) {
            if (!text.isEmpty() && !Character.isWhitespace(text.charAt(text.length() - 1))) {
                text.append(' ');
            }
            text.append(accepted.contains(editOf(piece)) ? piece.after() : piece.before());
        }
        return text.toString();
    }

    private static Piece editOf(Piece piece) {
        return new Piece(piece.same(), plain(piece.before()), plain(piece.after()));
    }

    private static String plain(String words) {
        return words.strip().replaceAll("\\s+", " ");
    }

    /** The share of the two texts that they do not have in common, from 0 to 1. */
    double extent() {
        return extent;
    }

    private static long lengthOf(List<Piece> pieces) {
        return pieces.stream()
                .mapToLong(
                        piece -> (long) piece.before().length() + piece.after().length())
                .sum();
    }
}
