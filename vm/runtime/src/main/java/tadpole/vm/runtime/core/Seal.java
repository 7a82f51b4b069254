package tadpole.vm.runtime.core;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Closed while a VM is only being looked at. Whoever asks for a {@link VmPart} then gets a copy to throw away, and a
 * host that records the run leaves out what it is asked. A VM's seal is open until a debugger closes it.
 */
public final class Seal {
    private boolean closed;

    public boolean isClosed() {
        return closed;
    }

    public <T extends @Nullable Object> T whileClosed(Supplier<T> work) {
        return with(true, work);
    }

    public <T extends @Nullable Object> T whileOpen(Supplier<T> work) {
        return with(false, work);
    }

    public void runClosed(Runnable work) {
        run(true, work);
    }

    public void runOpen(Runnable work) {
        run(false, work);
    }

    private void run(boolean wanted, Runnable work) {
        boolean before = closed;
        closed = wanted;
        try {
            work.run();
        } finally {
            closed = before;
        }
    }

    private <T extends @Nullable Object> T with(boolean wanted, Supplier<T> work) {
        boolean before = closed;
        closed = wanted;
        try {
            return work.get();
        } finally {
            closed = before;
        }
    }
}
