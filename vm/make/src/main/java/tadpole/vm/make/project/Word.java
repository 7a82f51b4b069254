package tadpole.vm.make.project;

import java.nio.file.Path;
import tadpole.vm.compiler.source.SourceRange;

/**
 * One argument from the command line or a project file, or one value from a library.
 *
 * @param base the folder in which it starts, if it is a relative path
 */
record Word(String text, Path base, SourceRange place) {
    Word withText(String other) {
        return new Word(other, base, place);
    }

    boolean isOption() {
        return text.startsWith("-");
    }
}
