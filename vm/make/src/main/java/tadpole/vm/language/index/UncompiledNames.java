package tadpole.vm.language.index;

import java.util.List;

/** Finds a global name where the parser does not: in a macro's text, a string template, or lines that {@code #if} leaves out. */
public final class UncompiledNames {
    private UncompiledNames() {}

    public static List<Skim.Piece> in(FileIndex file, String name) {
        Document document = file.document();
        return document.names(name).stream()
                .filter(word -> word.inDirective()
                        ? isInMacroText(document, word)
                        : file.isUncompiled(word) || namesStringTemplate(document, word))
                .toList();
    }

    /** Not if the macro has a parameter of that name. */
    private static boolean isInMacroText(Document document, Skim.Piece word) {
        List<Skim.Piece> line = document.pieces()
                .subList(document.pieceIndexAt(word.directive()), document.pieceIndexAt(word.start()) + 1);
        if (line.size() < 4 || !line.get(1).is("define")) {
            return false;
        }
        boolean hasParameters =
                line.get(3).is("(") && line.get(3).start() == line.get(2).end();
        return !hasParameters
                || line.stream().skip(4).takeWhile(piece -> !piece.is(")")).noneMatch(piece -> piece.is(word.text()));
    }

    private static boolean namesStringTemplate(Document document, Skim.Piece word) {
        List<Skim.Piece> pieces = document.pieces();
        int index = document.pieceIndexAt(word.start());
        int start = index;
        while (start > 0
                && !pieces.get(start).is("template")
                && !pieces.get(start).is(";")) {
            start--;
        }
        return start > 0
                && pieces.get(start).is("template")
                && pieces.get(start - 1).is("string")
                && pieces.get(index - 1).is(">");
    }
}
