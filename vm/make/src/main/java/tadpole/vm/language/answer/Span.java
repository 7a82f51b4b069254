package tadpole.vm.language.answer;

import java.nio.file.Path;
import java.util.Comparator;

/** A stretch of a file, counted as a {@link Position} is. The end column is that of the first character after it. */
public record Span(Path file, int line, int column, int endLine, int endColumn) {
    /** By file, and then from the top down. */
    public static final Comparator<Span> ORDER =
            Comparator.comparing(Span::file).thenComparingInt(Span::line).thenComparingInt(Span::column);

    /** The empty span at which an edit inserts. */
    public static Span at(Path file, int line, int column) {
        return new Span(file, line, column, line, column);
    }

    public Position start() {
        return new Position(file, line, column);
    }

    /** Both ends count. */
    public boolean holds(Position position) {
        return file.equals(position.file())
                && (line < position.line() || (line == position.line() && column <= position.column()))
                && (endLine > position.line() || (endLine == position.line() && endColumn >= position.column()));
    }
}
