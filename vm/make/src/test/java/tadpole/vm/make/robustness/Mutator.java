package tadpole.vm.make.robustness;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages source text in the ways that an editor, a bad merge or a failing disk might. The seed decides how. */
final class Mutator {
    private static final Pattern TOKEN = Pattern.compile("\\s*(?:\\w+|<<|>>|->|\\.\\.\\.?|[-+=&|?]{2}|\\S)");
    private static final Pattern LINE = Pattern.compile(".*\n");
    private static final Pattern WORD = Pattern.compile("\\s*\\w+");

    private final Random random;

    Mutator(long seed) {
        // Random's first draws from neighbouring seeds are alike.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** Mostly makes one change, since only a mutant that still parses reaches the later stages. */
    byte[] mutate(byte[] source) {
        String text = new String(source, StandardCharsets.ISO_8859_1);
        do {
            text = change(text);
        } while (random.nextInt(4) == 0);
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private String change(String text) {
        int place = random.nextInt(text.length() + 1);
        return switch (random.nextInt(12)) {
            case 0 -> text.substring(0, place);
            case 1 -> text.substring(0, place) + (char) random.nextInt(256) + text.substring(place);
            case 2, 3, 4 -> rearrange(text, TOKEN);
            case 5, 6, 7 -> rearrange(text, LINE);
            default -> rearrange(text, WORD);
        };
    }

    private String rearrange(String text, Pattern unit) {
        List<MatchResult> pieces = unit.matcher(text).results().toList();
        if (pieces.isEmpty()) {
            return text;
        }
        int index = random.nextInt(pieces.size());
        MatchResult piece = pieces.get(index);
        MatchResult later = pieces.get(Math.min(index + 1 + random.nextInt(8), pieces.size() - 1));
        String before = text.substring(0, piece.start());
        String after = text.substring(piece.end());
        return switch (random.nextInt(6)) {
            case 0 -> before + after;
            case 1 -> before + piece.group().repeat(random.nextBoolean() ? 2 : 300) + after;
            case 2 ->
                later.start() < piece.end()
                        ? before
                        : before
                                + later.group()
                                + text.substring(piece.end(), later.start())
                                + piece.group()
                                + text.substring(later.end());
            default -> before + pieces.get(random.nextInt(pieces.size())).group() + after;
        };
    }
}
