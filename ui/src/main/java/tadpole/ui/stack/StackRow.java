package tadpole.ui.stack;

import tadpole.debugger.FrameView;

/** A line of the call stack. */
sealed interface StackRow {
    record Call(FrameView frame) implements StackRow {}

    /** Stands for a run of library frames. */
    record Folded(int firstIndex, int count) implements StackRow {}
}
