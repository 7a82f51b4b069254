package tadpole.vm.language.complete;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.Fragment;
import tadpole.vm.language.index.ProgramIndex;
import tadpole.vm.language.index.Skim;

/** What is open at a place in a text, as far as the text before it shows. */
final class Caret {
    final Document document;
    final int offset;

    /** Where the name that ends at the caret starts; the caret itself if there is none. */
    final int wordStart;

    /** Without comments, and without the name that ends at the caret. */
    private final List<Skim.Piece> pieces = new ArrayList<>();

    private final Deque<Opener> open = new ArrayDeque<>();
    private int definitionStart;
    private boolean inComment;

    /** A bracket, quote or embedding that is not closed yet. */
    static final class Opener {
        final Skim.Piece piece;

        /** The piece before it. */
        final Skim.@Nullable Piece lead;

        int commas;
        int semicolons;

        /** For a brace, where the statement or member that is being typed starts. */
        int statementStart;

        Opener(Skim.Piece piece, Skim.@Nullable Piece lead) {
            this.piece = piece;
            this.lead = lead;
            statementStart = piece.end();
        }

        String leadText() {
            return lead == null ? "" : lead.text();
        }

        boolean isShortFunction() {
            return piece.is("{") && Set.of("(", ",", "=", "[", "?", "return").contains(leadText());
        }
    }

    Caret(Document document, int offset) {
        this.document = document;
        this.offset = offset;
        int start = offset;
        while (start > 0 && Skim.isNamePart(document.text().charAt(start - 1))) {
            start--;
        }
        wordStart = start;
        String before = document.text().substring(0, wordStart);
        int lineStart = document.offset(document.lineAt(offset), 1);
        for (Skim.Piece piece : Skim.of(before)) {
            if (piece.kind() == Skim.Kind.COMMENT) {
                inComment = piece.end() == before.length()
                        && (piece.text().startsWith("//") || !piece.text().endsWith("*/"));
            } else if (!piece.inDirective() || piece.directive() >= lineStart) {
                take(piece);
            }
        }
    }

    private void take(Skim.Piece piece) {
        Opener inner = open.peek();
        if (piece.is("(")
                || piece.is("[")
                || piece.is("{")
                || piece.kind() == Skim.Kind.OPEN_QUOTE
                || piece.kind() == Skim.Kind.OPEN_EMBEDDING) {
            open.push(new Opener(piece, previous(0)));
        } else if (piece.is(")") || piece.is("]")) {
            if (inner != null && inner.piece.is(piece.is(")") ? "(" : "[")) {
                open.pop();
            }
        } else if (piece.is("}")) {
            closeThrough(each -> each.is("{"));
            endStatement(piece);
        } else if (piece.kind() == Skim.Kind.CLOSE_QUOTE) {
            closeThrough(each -> each.kind() == Skim.Kind.OPEN_QUOTE);
        } else if (piece.kind() == Skim.Kind.CLOSE_EMBEDDING) {
            closeThrough(each -> each.kind() == Skim.Kind.OPEN_EMBEDDING);
        } else if (piece.is(",") && inner != null) {
            inner.commas++;
        } else if (piece.is(";")) {
            semicolon(piece, inner);
        }
        pieces.add(piece);
    }

    private void semicolon(Skim.Piece piece, @Nullable Opener inner) {
        // One at the margin ends an object, whatever has been left open in it.
        if (inner == null || document.text().startsWith("\n", piece.start() - 1)) {
            open.clear();
            definitionStart = piece.end();
        } else {
            inner.semicolons++;
            endStatement(piece);
        }
    }

    private void endStatement(Skim.Piece last) {
        Opener inner = open.peek();
        if (inner != null) {
            inner.statementStart = last.end();
        }
    }

    private void closeThrough(Predicate<Skim.Piece> partner) {
        if (open.stream().anyMatch(opener -> partner.test(opener.piece))) {
            Opener closed;
            do {
                closed = open.pop();
            } while (!partner.test(closed.piece));
        }
    }

    String word() {
        return document.text().substring(wordStart, offset);
    }

    String lineBefore() {
        return document.text().substring(document.offset(document.lineAt(offset), 1), offset);
    }

    String lineAfter() {
        return document.text().substring(offset, document.offset(document.lineAt(offset), Integer.MAX_VALUE));
    }

    boolean inComment() {
        return inComment;
    }

    boolean inString() {
        return !open.isEmpty() && open.element().piece.kind() == Skim.Kind.OPEN_QUOTE;
    }

    /** The innermost first. */
    List<Opener> openers() {
        return List.copyOf(open);
    }

    /** The piece so many before the last. */
    Skim.@Nullable Piece previous(int back) {
        return back < pieces.size() ? pieces.get(pieces.size() - 1 - back) : null;
    }

    String previousText(int back) {
        Skim.Piece piece = previous(back);
        return piece == null ? "" : piece.text();
    }

    /**
     * Parses the definition so far with a probe in place of the word. What must follow the probe for that to parse depends on
     * where it is, so the likely endings are tried in turn.
     */
    Fragment probed(ProgramIndex program) {
        Fragment fragment = parse(program, wordStart, Fragment.PROBE + closers(openers()));
        if (fragment.probe() == null) {
            fragment = parse(program, wordStart, Fragment.PROBE + " {}" + closers(openers()));
        }
        List<Opener> blocks = open.stream()
                .dropWhile(opener -> !opener.piece.is("{") || opener.isShortFunction())
                .toList();
        if (fragment.probe() == null && !blocks.isEmpty()) {
            // The statement is beyond parsing, but the variables before it are still in scope.
            String receiver = previousText(0).equals(".")
                    ? (previousText(1).matches("\\w+") ? previousText(1) : "(nil)") + "."
                    : "";
            return parse(program, blocks.get(0).statementStart, " " + receiver + Fragment.PROBE + closers(blocks));
        }
        return fragment.probe() != null || (open.isEmpty() && !previousText(0).equals("?"))
                ? fragment
                : parse(program, wordStart, Fragment.PROBE + " : nil" + closers(openers()));
    }

    /** Parses the definition so far, as it stands. */
    Fragment closed(ProgramIndex program) {
        boolean awaitsValue = !inString() && word().isEmpty() && previousText(0).matches("[-@>+*/%&!~]");
        return parse(program, offset, (awaitsValue ? Fragment.PROBE : "") + closers(openers()));
    }

    private Fragment parse(ProgramIndex program, int end, String ending) {
        // The definition may begin inside an #if, and the index has the macros already.
        String code = document.text()
                .substring(Math.min(definitionStart, end), end)
                .replaceAll("(?m)^[ \\t]*#(?:[^\\n\\\\]++|\\\\[\\s\\S])*+", "");
        return Fragment.parse(document.file(), code + ending, program.macrosIn(document.file()));
    }

    private static String closers(List<Opener> openers) {
        var text = new StringBuilder();
        for (Opener opener : openers) {
            String lead = opener.leadText();
            text.append(
                    switch (opener.piece.text()) {
                        case "(" ->
                            lead.equals("for")
                                    ? ";".repeat(Math.max(0, 2 - opener.semicolons)) + ")"
                                    : lead.equals("switch") ? ") {}" : lead.equals("catch") ? " e) {}" : ")";
                        case "[" -> "]";
                        case "{" ->
                            opener.isShortFunction()
                                    ? "}"
                                    : lead.equals("try")
                                            ? ";} finally {}"
                                            : lead.equals("do") ? ";} while (nil)" : ";}";
                        case "<<" -> ">>";
                        default -> opener.piece.text();
                    });
        }
        return text.append("\n;").toString();
    }
}
