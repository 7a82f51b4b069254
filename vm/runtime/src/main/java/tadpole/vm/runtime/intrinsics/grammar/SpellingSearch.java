package tadpole.vm.runtime.intrinsics.grammar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the words that lie within a number of edits of a typed one, by walking down a letter tree. */
final class SpellingSearch {
    /** A word, the fewest edits that reach it, and how many of those replace a letter. */
    record Correction(String word, int edits, int replacements) {}

    private enum Edit {
        NONE,
        DROP_TYPED_LETTER,
        SUPPLY_LETTER,
        REPLACE_LETTER
    }

    private final String typed;
    private final int mostEdits;
    private final ComparisonRules rules;
    private final Map<String, Correction> found = new LinkedHashMap<>();

    SpellingSearch(String typed, int mostEdits, ComparisonRules rules) {
        this.typed = typed;
        this.mostEdits = mostEdits;
        this.rules = rules;
    }

    /** The last found comes first. Words that match as they are typed are left out. */
    List<Correction> in(LetterTree root) {
        visit(root, 0, 0, 0, Edit.NONE);
        List<Correction> corrections = new ArrayList<>(found.values());
        corrections.removeIf(correction -> correction.edits() == 0);
        Collections.reverse(corrections);
        return corrections;
    }

    private void visit(LetterTree node, int at, int edits, int replacements, Edit last) {
        boolean atEnd = at == typed.length();
        boolean mayEdit = edits < mostEdits;
        boolean truncated = atEnd && rules.truncation() != 0 && Math.min(at, node.depth()) >= rules.truncation();
        String word = node.word();
        if (atEnd && word != null) {
            found.merge(word, new Correction(word, edits, replacements), SpellingSearch::better);
        }
        for (LetterTree branch : node.branches()) {
            int matched = atEnd ? 0 : rules.lengthMatching(typed, at, branch.letter());
            if (last == Edit.REPLACE_LETTER && !atEnd && isSwapped(at, node, branch)) {
                visit(branch, at + 1, edits, replacements - 1, Edit.NONE);
            }
            if (mayEdit && last != Edit.DROP_TYPED_LETTER) {
                visit(branch, at, edits + 1, replacements, Edit.SUPPLY_LETTER);
            }
            if (mayEdit && !atEnd && matched == 0) {
                visit(branch, at + 1, edits + 1, replacements + 1, Edit.REPLACE_LETTER);
            }
            if (matched > 0 || truncated) {
                visit(branch, at + matched, edits, replacements, Edit.NONE);
            }
        }
        if (mayEdit && !atEnd && last != Edit.SUPPLY_LETTER) {
            visit(node, at + 1, edits + 1, replacements, Edit.DROP_TYPED_LETTER);
        }
    }

    private boolean isSwapped(int at, LetterTree first, LetterTree second) {
        return typed.charAt(at) == first.letter() && typed.charAt(at - 1) == second.letter();
    }

    private static Correction better(Correction known, Correction other) {
        int order = known.edits() != other.edits()
                ? known.edits() - other.edits()
                : known.replacements() - other.replacements();
        return order <= 0 ? known : other;
    }
}
