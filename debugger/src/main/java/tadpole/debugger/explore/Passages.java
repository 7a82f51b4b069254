package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.intrinsics.console.Entities;

/**
 * The author's prose, and which of it a reply holds. Libraries hold text back and rework it before they show it, so a passage
 * is known by its letters alone: by the runs of them between its message parameters.
 */
final class Passages {
    /** Fewer letters turn up by chance. */
    private static final int FEWEST_LETTERS = 12;

    private static final int KEY_LETTERS = 5;
    private static final Pattern TAG = Pattern.compile("<[^<>]*>");
    private static final Pattern PARAMETER = Pattern.compile("\\{[^{}]*}|\\[[^\\[\\]]*]|<");
    private static final Pattern SENTENCE_END = Pattern.compile("[.!?…][\"'”’)]*(\\s|<[^<>]*>|[\\x00-\\x1f])*$");

    /**
     * One of the author's strings.
     *
     * @param number from 0
     * @param run its longest run of letters
     * @param rest its other runs, if that one is too short to tell it by
     */
    record Passage(int number, AuthorsCode.Literal literal, String run, List<String> rest) {
        /** Its first few words, as the player would read them. */
        String excerpt() {
            return Wording.excerpt(Entities.decode(TAG.matcher(literal.text()).replaceAll("")));
        }
    }

    /** A passage, and how many letters of a reply come before it. */
    record Shown(Passage passage, int start) {}

    private final List<Passage> passages = new ArrayList<>();
    private final Map<Long, List<Passage>> byBeginning = new HashMap<>();
    private final Map<String, AuthorsCode.Literal> brief = new HashMap<>();

    Passages(List<AuthorsCode.Literal> literals) {
        for (AuthorsCode.Literal literal : literals) {
            if (literal.isDisplayed() || SENTENCE_END.matcher(literal.text()).find()) {
                add(literal);
            }
        }
    }

    private void add(AuthorsCode.Literal literal) {
        List<String> runs = PARAMETER
                .splitAsStream(Entities.decode(TAG.matcher(literal.text()).replaceAll("")))
                .map(Passages::lettersOf)
                .toList();
        String run = runs.stream().max(Comparator.comparingInt(String::length)).orElse("");
        if (run.length() >= KEY_LETTERS && String.join("", runs).length() >= FEWEST_LETTERS) {
            Passage passage =
                    new Passage(passages.size(), literal, run, run.length() < FEWEST_LETTERS ? runs : List.of());
            passages.add(passage);
            byBeginning
                    .computeIfAbsent(keyAt(run, 0), key -> new ArrayList<>(1))
                    .add(passage);
        } else if (!run.isEmpty()) {
            brief.putIfAbsent(run, literal);
        }
    }

    static String lettersOf(String text) {
        StringBuilder letters = new StringBuilder(text.length());
        for (int index = 0; index < text.length(); index++) {
            if (Character.isLetterOrDigit(text.charAt(index))) {
                letters.append(Character.toLowerCase(text.charAt(index)));
            }
        }
        return letters.toString();
    }

    private static long keyAt(String letters, int start) {
        long key = 0;
        for (int index = start; index < start + KEY_LETTERS; index++) {
            key = key * 257 + letters.charAt(index);
        }
        return key;
    }

    List<Passage> all() {
        return passages;
    }

    /** In order, and each once. */
    List<Shown> in(String reply) {
        String letters = lettersOf(reply);
        List<Shown> shown = new ArrayList<>();
        BitSet found = new BitSet();
        for (int start = 0; start + KEY_LETTERS <= letters.length(); start++) {
            for (Passage passage : byBeginning.getOrDefault(keyAt(letters, start), List.of())) {
                if (!found.get(passage.number())
                        && letters.startsWith(passage.run(), start)
                        && passage.rest().stream().allMatch(letters::contains)) {
                    found.set(passage.number());
                    shown.add(new Shown(passage, start));
                }
            }
        }
        return shown;
    }

    /** The string, too short to be a passage, that a line consists of. */
    AuthorsCode.@Nullable Literal briefOne(String line) {
        return brief.get(lettersOf(line));
    }
}
