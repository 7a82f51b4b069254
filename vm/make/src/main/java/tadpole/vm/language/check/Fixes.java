package tadpole.vm.language.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.language.answer.Fix;
import tadpole.vm.language.answer.Span;
import tadpole.vm.language.answer.TextEdit;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.ProgramIndex;
import tadpole.vm.language.index.Skeleton;
import tadpole.vm.language.index.Skim;
import tadpole.vm.make.project.FileNames;

/** Makes the edits that mend problems. Each method gives no fix where it cannot be sure of one. */
final class Fixes {
    private Fixes() {}

    static List<Fix> respelling(Span span, @Nullable String meant) {
        return meant == null
                ? List.of()
                : List.of(new Fix("Change to '" + meant + "'", List.of(new TextEdit(span, meant))));
    }

    /** At the end of the file, where a new object takes no {@code +} objects away from an older one. */
    static List<Fix> creating(ProgramIndex program, Document document, Skeleton skeleton, String what, String name) {
        return program.library().stream()
                .flatMap(library ->
                        appending(document, "Create " + what + " '" + name + "'", skeleton.named(name, library))
                                .stream())
                .toList();
    }

    static List<Fix> appending(Document document, String title, String definition) {
        String text = document.text();
        // Each module that includes a header would define it again.
        if (FileNames.nameOf(document.file()).toLowerCase(Locale.ROOT).endsWith(".h")) {
            return List.of();
        }
        String gap = text.endsWith("\n\n") ? "" : text.endsWith("\n") ? "\n" : "\n\n";
        return List.of(new Fix(
                title, List.of(new TextEdit(document.span(text.length(), text.length()), gap + definition + "\n"))));
    }

    /** After the {@code #charset} and {@code #include} lines with which the file begins. */
    static List<Fix> including(Document document, String includes) {
        int line = 1;
        for (Skim.Piece piece : document.pieces()) {
            if (!piece.inDirective() && piece.kind() != Skim.Kind.COMMENT) {
                break;
            } else if (piece.kind() == Skim.Kind.HASH) {
                int at = document.lineAt(piece.start());
                if (!document.line(at).matches("\\s*#\\s*(charset\\b|include\\s*[<\"](tads|adv3)\\.h).*")) {
                    break;
                }
                line = at + 1;
            }
        }
        int offset = document.offset(line, 1);
        String text = (line > document.lineCount() ? "\n" : "") + includes;
        return List.of(new Fix(
                "Add " + includes.strip().replace("\n", " and "),
                List.of(new TextEdit(document.span(offset, offset), text))));
    }

    /** The later ones in the same string too, as far as its line goes. */
    static List<Fix> escapingApostrophes(Document document, Span first) {
        List<TextEdit> edits = new ArrayList<>(List.of(new TextEdit(first, "\\'")));
        String line = document.line(first.line());
        for (int at = line.indexOf('\'', first.column());
                at > 0 && at + 1 < line.length();
                at = line.indexOf('\'', at + 1)) {
            if (Character.isLetter(line.charAt(at - 1)) && Character.isLetter(line.charAt(at + 1))) {
                edits.add(new TextEdit(new Span(first.file(), first.line(), at + 1, first.line(), at + 2), "\\'"));
            } else if (line.charAt(at - 1) != '\\') {
                break;
            }
        }
        return List.of(new Fix("Escape the apostrophe", edits));
    }

    /** Rewrites the string that starts at a place. Its embeddings stay as they are. */
    static List<Fix> otherQuotes(Document document, SourceRange string) {
        List<Skim.Piece> pieces = document.pieces();
        int index = document.pieceIndexAt(document.offset(string));
        Skim.Piece open = pieces.get(Math.max(0, index));
        if (open.kind() != Skim.Kind.OPEN_QUOTE) {
            return List.of();
        }
        char old = open.text().charAt(0);
        char other = old == '"' ? '\'' : '"';
        String quote = open.text().replace(old, other);
        var rewritten = new StringBuilder(quote);
        int depth = 1;
        for (int i = index + 1; i < pieces.size(); i++) {
            Skim.Piece piece = pieces.get(i);
            String gap = document.text().substring(pieces.get(i - 1).end(), piece.start());
            boolean endsText =
                    depth == 1 && (piece.kind() == Skim.Kind.OPEN_EMBEDDING || piece.kind() == Skim.Kind.CLOSE_QUOTE);
            rewritten.append(endsText ? requoted(gap, old, other) : gap);
            depth += piece.kind() == Skim.Kind.OPEN_QUOTE ? 1 : piece.kind() == Skim.Kind.CLOSE_QUOTE ? -1 : 0;
            if (depth == 0) {
                String title = "Use " + (other == '"' ? "double" : "single") + " quotes";
                return List.of(new Fix(
                        title, List.of(new TextEdit(document.span(open.start(), piece.end()), rewritten + quote))));
            }
            rewritten.append(piece.text());
        }
        return List.of();
    }

    private static String requoted(String text, char old, char other) {
        var result = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\' && i + 1 < text.length()) {
                char escaped = text.charAt(++i);
                result.append(escaped == old ? "" : "\\").append(escaped);
            } else {
                result.append(c == other ? "\\" : "").append(c);
            }
        }
        return result.toString();
    }
}
