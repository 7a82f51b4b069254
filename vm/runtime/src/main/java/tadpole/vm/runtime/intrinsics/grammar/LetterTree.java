package tadpole.vm.runtime.intrinsics.grammar;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A trie of a dictionary's words. It does not change once it is built. */
final class LetterTree {
    private static final LetterTree[] NO_BRANCHES = {};

    private final char letter;
    private final int depth;
    private LetterTree[] branches = NO_BRANCHES;
    private @Nullable String word;

    private LetterTree(char letter, int depth) {
        this.letter = letter;
        this.depth = depth;
    }

    /** Branches keep the order of the words that first needed them. */
    static LetterTree of(List<Word> words) {
        LetterTree root = new LetterTree('\0', 0);
        for (Word word : words) {
            LetterTree node = root;
            for (int i = 0; i < word.text().length(); i++) {
                node = node.branchFor(word.text().charAt(i));
            }
            node.word = word.text();
        }
        return root;
    }

    private LetterTree branchFor(char next) {
        for (LetterTree branch : branches) {
            if (branch.letter == next) {
                return branch;
            }
        }
        LetterTree branch = new LetterTree(next, depth + 1);
        branches = Arrays.copyOf(branches, branches.length + 1);
        branches[branches.length - 1] = branch;
        return branch;
    }

    char letter() {
        return letter;
    }

    int depth() {
        return depth;
    }

    LetterTree[] branches() {
        return branches;
    }

    /** The word that ends here. */
    @Nullable
    String word() {
        return word;
    }
}
