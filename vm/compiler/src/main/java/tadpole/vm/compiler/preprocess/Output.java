package tadpole.vm.compiler.preprocess;

/** Takes what a module preprocesses to. */
interface Output {
    void add(Lexeme lexeme);

    /** Notes a {@code #pragma sourceTextGroup}, which the later stages obey. */
    void sourceTextGroup(boolean on);
}
