package tadpole.ui.source;

import tadpole.debugger.SourceLocation;

/**
 * Where the caret or the pointer is in a source tab.
 *
 * @param column an index into {@code lineText}, from 0
 * @param selection the selected text if the point is within it, or else empty
 */
public record SourcePoint(SourceLocation location, String lineText, int column, String selection) {}
