package tadpole.vm.compiler.preprocess;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.source.SourceText;

/** One module's place in a file that it is reading, and the settings that end with that file. */
final class OpenFile {
    final SourceText source;
    final Conditionals conditionals;

    private List<Piece> pieces;
    private NewlineSpacing spacing;
    private int next;

    /** The file that {@code #line} named, and how far its line numbers are from the real ones. */
    private @Nullable SourceText alias;

    private int lineShift;

    OpenFile(SourceText source, List<Piece> pieces, NewlineSpacing spacing, Diagnostics diagnostics) {
        this.source = source;
        this.pieces = pieces;
        this.spacing = spacing;
        this.conditionals = new Conditionals(diagnostics);
    }

    NewlineSpacing spacing() {
        return spacing;
    }

    /** Goes on from the same place in the same file, lexed with another spacing. */
    void respace(NewlineSpacing newSpacing, List<Piece> newPieces) {
        spacing = newSpacing;
        pieces = newPieces;
    }

    /** Obeys a {@code #line} that is, by the numbering so far, on {@code directiveLine}. */
    void renumber(int directiveLine, int nextLine, @Nullable String file) {
        lineShift += nextLine - (directiveLine + 1);
        SourceText named = alias != null ? alias : source;
        alias = file != null ? new SourceText(file, "") : new SourceText(named.name(), named.shortName(), "");
    }

    @Nullable
    Piece peek() {
        return next < pieces.size() ? pieces.get(next) : null;
    }

    @Nullable
    Piece next() {
        if (next == pieces.size()) {
            return null;
        }
        Piece piece = pieces.get(next++);
        return alias == null ? piece : renumbered(piece, alias);
    }

    private Piece renumbered(Piece piece, SourceText file) {
        if (piece instanceof Lexeme lexeme) {
            return lexeme.at(renumbered(lexeme.range(), file));
        } else if (piece instanceof Directive directive) {
            List<Lexeme> operands = directive.operands().stream()
                    .map(operand -> operand.at(renumbered(operand.range(), file)))
                    .toList();
            return new Directive(directive.name(), renumbered(directive.range(), file), operands, directive.macro());
        }
        Flaw flaw = (Flaw) piece;
        return new Flaw(renumbered(flaw.range(), file), flaw.message());
    }

    private SourceRange renumbered(SourceRange range, SourceText file) {
        return new SourceRange(file, range.line() + lineShift, range.column(), range.length(), null, range.moreLines());
    }
}
