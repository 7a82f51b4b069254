package tadpole.debugger.fork;

import org.jspecify.annotations.Nullable;
import tadpole.debugger.InputKind;
import tadpole.debugger.Snapshot;
import tadpole.vm.runtime.core.Checkpoint;

/** A {@link Snapshot}: a VM's state, and that of the world that it saw. */
public record GameState(
        Checkpoint checkpoint, World world, @Nullable InputKind awaits) implements Snapshot {}
