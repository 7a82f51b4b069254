package tadpole.vm.compiler.preprocess;

/** What a line break inside a string becomes. */
enum NewlineSpacing {
    /** One space, which also replaces the next line's indentation. */
    COLLAPSE,
    /** Nothing, and the indentation goes too. */
    DELETE,
    /** A newline, and the indentation stays. */
    PRESERVE
}
