package tadpole.ui.source;

/**
 * A sign in the gutter, which explains itself when the pointer rests there.
 *
 * @param line counted from 1
 * @param column where in the line to underline, counted from 1; 0 underlines nothing
 * @param styleClass is given to the line's gutter
 */
public record LineMark(int line, int column, String styleClass, String explanation) {}
