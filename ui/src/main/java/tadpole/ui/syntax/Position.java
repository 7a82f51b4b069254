package tadpole.ui.syntax;

/** A place in a text. Both numbers count from 0. */
public record Position(int line, int column) {}
