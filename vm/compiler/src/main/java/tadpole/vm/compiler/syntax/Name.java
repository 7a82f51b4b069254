package tadpole.vm.compiler.syntax;

import tadpole.vm.compiler.source.SourceRange;

/**
 * A symbol as written, with the range of just that word.
 *
 * <p>An overloaded operator is named as in an image's symbol table: {@code operator +}, {@code operator []}, {@code
 * operator []=}, {@code operator negate}. A member of a {@code propertyset} has its expanded name.
 */
public record Name(String text, SourceRange range) {}
