package tadpole.vm.compiler.preprocess;

/** An element of a lexed file. Immutable. */
sealed interface Piece permits Lexeme, Directive, Flaw, Remark {}
