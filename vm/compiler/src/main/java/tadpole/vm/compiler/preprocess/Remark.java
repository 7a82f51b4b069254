package tadpole.vm.compiler.preprocess;

import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.source.SourceRange;

/** A warning about a file's comments. It comes after the file's other pieces, so that it parts no two of them. */
record Remark(DiagnosticKind kind, SourceRange range, String message) implements Piece {}
