package tadpole.vm.language.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tadpole.vm.compiler.diagnostic.Severity;
import tadpole.vm.language.answer.Fix;
import tadpole.vm.language.answer.Problem;
import tadpole.vm.language.answer.Span;
import tadpole.vm.language.answer.TextEdit;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.Skim;

/** The kinds of mistake that compile. */
enum Check {
    UNREAD_PROPERTY,
    UNKNOWN_ACTION,
    OVERRIDE_PARAMETERS,
    DEAD_EXIT,
    WRONG_QUOTES;

    private static final String DIRECTIVE = "tadpole: ignore";
    private static final Pattern SILENCER = Pattern.compile("tadpole:\\s*ignore\\b(.*)");

    /** The name that authors see. */
    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A warning, with silencing it as its last fix. */
    Problem warning(Document document, Span span, String message, List<Fix> fixes) {
        String indent = document.indentOf(span.line());
        // In the middle of a line, the line's start may be inside a string.
        TextEdit comment = span.column() == indent.length() + 1
                ? new TextEdit(Span.at(span.file(), span.line(), 1), indent + "// " + DIRECTIVE + " " + label() + "\n")
                : new TextEdit(
                        Span.at(span.file(), span.line(), span.column()), "/* " + DIRECTIVE + " " + label() + " */ ");
        List<Fix> all = new ArrayList<>(fixes);
        all.add(new Fix("Ignore this warning here", List.of(comment)));
        return new Problem(Severity.WARNING, span, message, label(), all);
    }

    /** Whether a comment on the problem's line, or alone on the line above, names its check or names none. */
    static boolean isSilenced(Problem problem, Document document) {
        int line = problem.span().line();
        int end = document.offset(line, Integer.MAX_VALUE);
        List<Skim.Piece> pieces = document.pieces();
        for (int i = Math.max(0, document.pieceIndexAt(document.offset(line - 1, 1)));
                i < pieces.size() && pieces.get(i).start() <= end;
                i++) {
            Skim.Piece piece = pieces.get(i);
            int pieceLine = document.lineAt(piece.start());
            boolean applies = pieceLine == line
                    || (pieceLine == line - 1
                            && document.line(pieceLine)
                                    .strip()
                                    .equals(piece.text().strip()));
            Matcher silencer = SILENCER.matcher(piece.text());
            if (piece.kind() == Skim.Kind.COMMENT && applies && silencer.find()) {
                String rest = silencer.group(1);
                if (rest.contains(problem.check())
                        || Stream.of(values()).noneMatch(check -> rest.contains(check.label()))) {
                    return true;
                }
            }
        }
        return false;
    }
}
