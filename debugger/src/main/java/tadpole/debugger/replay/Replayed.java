package tadpole.debugger.replay;

import tadpole.vm.runtime.core.Checkpoint;

/** The states before and after the turns of a replay, for {@link Replayer#visit}. */
public record Replayed(Checkpoint before, Checkpoint after) {}
