package tadpole.vm.compiler.generate;

/** Where code has left an expression's value. */
enum Result {
    STACK,
    /** In the register that calls return through. The very next instruction must take it. */
    R0,
    /** There is no value, as with a double-quoted string. */
    NOWHERE
}
