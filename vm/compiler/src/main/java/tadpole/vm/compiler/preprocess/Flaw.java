package tadpole.vm.compiler.preprocess;

import tadpole.vm.compiler.source.SourceRange;

/** Something left unclosed. It changes how the rest is read, so it counts even where a conditional skips it. */
record Flaw(SourceRange range, String message) implements Piece {}
