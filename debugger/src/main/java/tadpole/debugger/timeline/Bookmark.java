package tadpole.debugger.timeline;

import tadpole.vm.runtime.core.Checkpoint;

/** A VM's state, and how far each of its run's tapes had played. */
public record Bookmark(long ticks, Checkpoint state, int answers, int seeds, int events, int edits) {}
