package tadpole.vm.language.index;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.language.answer.Position;
import tadpole.vm.language.answer.Span;
import tadpole.vm.make.project.FileNames;

/** One version of one file's text, with the arithmetic of its lines. Immutable, and compared by identity. */
public final class Document {
    private final Path file;
    private final SourceText source;
    private final int[] lineStarts;

    /** Few files are ever skimmed. Threads that race to do it get equal results. */
    private volatile @Nullable List<Skim.Piece> pieces;

    /** Takes any kind of line end. */
    public Document(Path file, String text) {
        this.file = file;
        String plain = withPlainLineEnds(text);
        source = new SourceText(file.toString(), FileNames.nameOf(file), plain);
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int end = plain.indexOf('\n'); end >= 0; end = plain.indexOf('\n', end + 1)) {
            starts.add(end + 1);
        }
        lineStarts = starts.build().toArray();
    }

    static String withPlainLineEnds(String text) {
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    public Path file() {
        return file;
    }

    public SourceText source() {
        return source;
    }

    public String text() {
        return source.text();
    }

    public String text(Span span) {
        return text().substring(offset(span.start()), offset(span.endLine(), span.endColumn()));
    }

    /** As plain paragraphs; empty if there is none. */
    public String commentAbove(int line) {
        return DocComments.above(this, line);
    }

    public List<Skim.Piece> pieces() {
        List<Skim.Piece> known = pieces;
        if (known == null) {
            known = Skim.of(text());
            pieces = known;
        }
        return known;
    }

    /** The index of the last piece that starts at or before an offset, or -1. */
    public int pieceIndexAt(int offset) {
        List<Skim.Piece> all = pieces();
        int low = 0;
        int high = all.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (all.get(middle).start() <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    /** The name that an offset is in or just after. */
    public Skim.@Nullable Piece nameAt(int offset) {
        for (int index : new int[] {pieceIndexAt(offset), pieceIndexAt(offset - 1)}) {
            if (index >= 0
                    && pieces().get(index).isName()
                    && pieces().get(index).end() >= offset) {
                return pieces().get(index);
            }
        }
        return null;
    }

    /** Each place where a name is written outside comments and prose. */
    public List<Skim.Piece> names(String name) {
        return text().contains(name)
                ? pieces().stream()
                        .filter(piece -> piece.isName() && piece.text().equals(name))
                        .toList()
                : List.of();
    }

    public int lineCount() {
        return lineStarts.length;
    }

    /** Without its line end; empty if there is no such line. */
    public String line(int number) {
        return number < 1 || number > lineCount() ? "" : text().substring(lineStarts[number - 1], lineEnd(number));
    }

    /** The blanks with which a line begins. */
    public String indentOf(int line) {
        String text = line(line);
        return text.substring(0, text.length() - text.stripLeading().length());
    }

    private int lineEnd(int number) {
        return number < lineCount() ? lineStarts[number] - 1 : text().length();
    }

    /** A place beyond the end of its line, or of the file, is taken for that end. */
    public int offset(int line, int column) {
        if (line > lineCount()) {
            return text().length();
        }
        int number = Math.max(1, line);
        return (int) Math.min(lineStarts[number - 1] + Math.max(0L, column - 1L), lineEnd(number));
    }

    public int offset(SourceRange range) {
        return offset(range.line(), range.column());
    }

    public int offset(Position position) {
        return offset(position.line(), position.column());
    }

    public int lineAt(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public Span span(int start, int end) {
        int line = lineAt(start);
        int endLine = lineAt(end);
        return new Span(file, line, start - lineStarts[line - 1] + 1, endLine, end - lineStarts[endLine - 1] + 1);
    }

    public Span span(Skim.Piece piece) {
        return span(piece.start(), piece.end());
    }

    /** As far as the range's first line goes. */
    public Span span(SourceRange range) {
        return span(offset(range), offset(range.line(), range.column() + range.length()));
    }

    /** From one range's start to another's end. Of a last range that runs on, only the last line is known. */
    public Span span(SourceRange first, SourceRange last) {
        int end = offset(last.lastLine(), last.moreLines() > 0 ? Integer.MAX_VALUE : last.column() + last.length());
        return span(offset(first), Math.max(end, offset(first.line(), first.column() + first.length())));
    }
}
