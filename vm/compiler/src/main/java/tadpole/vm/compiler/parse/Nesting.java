package tadpole.vm.compiler.parse;

import tadpole.vm.compiler.syntax.CompilationUnit;

/**
 * Refuses code that would overflow the Java stack, here or in a later stage.
 *
 * <p>Brackets and blocks make the parser recurse. Chains such as {@code a + b + c} and {@code else if} do not, but each
 * link still makes the tree one level deeper.
 */
final class Nesting {
    static final int MAX_LEVELS = 200;

    /** Gives up the whole definition, once reported: anything nearer would only meet the limit again. */
    static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exceeded() {
            super(null, null, false, false);
        }
    }

    private final TokenCursor tokens;
    private int levels;
    /** The height of the tallest tree finished since the innermost chain began. */
    private int height;

    Nesting(TokenCursor tokens) {
        this.tokens = tokens;
    }

    int levels() {
        return levels;
    }

    /** Starts a nested construct. The result is for {@link #leave}. */
    int enter() {
        if (++levels > MAX_LEVELS) {
            throw exceeded(
                    "this code is nested more than " + MAX_LEVELS + " levels deep; move part of it into a function");
        }
        return beginChain();
    }

    void leave(int outerHeight) {
        levels--;
        link();
        endChain(outerHeight);
    }

    /** Returns to an outer level after a {@link SyntaxError}, which has dropped the unfinished trees. */
    void unwindTo(int outerLevels, int outerHeight) {
        levels = outerLevels;
        height = outerHeight;
    }

    int height() {
        return height;
    }

    /** The result is for {@link #endChain}. */
    int beginChain() {
        int outerHeight = height;
        height = 0;
        return outerHeight;
    }

    /** Counts a node above all that the chain holds so far. */
    void link() {
        if (++height > CompilationUnit.MAX_DEPTH) {
            throw exceeded("more than " + CompilationUnit.MAX_DEPTH
                    + " operators or 'else if' branches are chained here; split the code into several statements");
        }
    }

    private Exceeded exceeded(String message) {
        tokens.error(tokens.peek(-1).range(), message);
        return new Exceeded();
    }

    void endChain(int outerHeight) {
        height = Math.max(height, outerHeight);
    }
}
