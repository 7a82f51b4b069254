package tadpole.ui.navigation;

import java.nio.file.Path;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.language.answer.Position;
import tadpole.vm.language.answer.Span;

/**
 * A place to go to, as a list offers it.
 *
 * @param line counted from 1, like the column
 */
record Destination(Path file, int line, int column, int length, String title) {
    static Destination of(Declared declared) {
        Span span = declared.span();
        return new Destination(span.file(), span.line(), span.column(), 0, declared.title());
    }

    Position start() {
        return new Position(file, line, column);
    }

    String place() {
        return file.getFileName() + ":" + line;
    }
}
