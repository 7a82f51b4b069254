package tadpole.debugger.control;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.WriteListener;
import tadpole.vm.runtime.core.interpreter.Method;

/** Gathers what each part of the debugger wants to hear of. Everything else in the game runs at full speed. */
public final class Traps {
    /** A part of the debugger that wants control at some instructions, or when some objects change. */
    public interface Source {
        void addTraps(Method method);

        default void addWatchedObjects(BitSet ids) {}
    }

    private final Vm vm;
    private final WriteListener writeListener;
    private final List<Source> sources = new ArrayList<>();

    public Traps(Vm vm, WriteListener writeListener) {
        this.vm = vm;
        this.writeListener = writeListener;
    }

    public void register(Source source) {
        sources.add(source);
    }

    public void methodDecoded(Method method) {
        for (Source source : sources) {
            source.addTraps(method);
        }
    }

    /** Asks every source again, after one has changed its mind. */
    public void refresh() {
        for (Method method : vm.methods().decoded()) {
            method.removeTraps();
            methodDecoded(method);
        }
        BitSet ids = new BitSet();
        sources.forEach(source -> source.addWatchedObjects(ids));
        vm.heap().watch(ids, writeListener);
    }
}
