package tadpole.vm.compiler.parse;

/** Unwinds to the enclosing statement, member or definition, once the error has been reported. */
final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SyntaxError() {
        super(null, null, false, false);
    }
}
