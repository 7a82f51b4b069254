package tadpole.vm.language.answer;

import java.nio.file.Path;

/** A place between two characters. Lines and columns count from 1, and columns in UTF-16 units. */
public record Position(Path file, int line, int column) {}
