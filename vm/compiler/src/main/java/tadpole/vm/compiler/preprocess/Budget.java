package tadpole.vm.compiler.preprocess;

import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceRange;

/** The limits on one module's preprocessing, which turn runaway input into a prompt error. */
final class Budget {
    /** Files open at once. */
    static final int MAX_INCLUDE_DEPTH = 100;

    /** Macros being expanded at once, through definitions or arguments. */
    static final int MAX_MACRO_DEPTH = 250;

    /** Tokens that are read, copied or made. The largest module of adv3 needs about a hundredth of this. */
    static final int MAX_TOKENS = 5_000_000;

    /** What looking for an include file counts as. */
    static final int TOKENS_PER_SEARCH = 200;

    /** Ends the module: after a runaway, what follows would only repeat it. */
    static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exceeded() {
            super(null, null, false, false);
        }
    }

    private final Diagnostics diagnostics;
    private long tokens;

    Budget(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    void spend(int count, SourceRange where) {
        tokens += count;
        if (tokens > MAX_TOKENS) {
            throw exceeded(where, "macros and includes expand this module to more than " + MAX_TOKENS + " tokens");
        }
    }

    Exceeded exceeded(SourceRange where, String message) {
        diagnostics.error(where, message);
        return new Exceeded();
    }
}
