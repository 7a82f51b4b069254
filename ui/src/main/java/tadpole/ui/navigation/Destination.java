package tadpole.ui.navigation;

import java.nio.file.Path;
import tadpole.vm.make.index.Declared;

/**
 * A place to go to, as a list offers it.
 *
 * @param line counted from 1, like the column
 */
record Destination(Path file, int line, int column, int length, String title) {
    static Destination of(Declared declared) {
        Declared.Span span = declared.span();
        return new Destination(span.file(), span.line(), span.column(), 0, declared.title());
    }

    String place() {
        return file.getFileName() + ":" + line;
    }
}
