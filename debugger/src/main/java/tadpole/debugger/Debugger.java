package tadpole.debugger;

import java.util.ServiceLoader;

/** Opens games for debugging. */
public final class Debugger {
    private Debugger() {}

    /**
     * Reads the image on the calling thread. The game does not run until {@link DebugSession#start}.
     *
     * @throws DebugException if the file is not a playable image; the message names it and the cause
     */
    public static DebugSession open(Launch launch, DebugListener listener) {
        return provider().open(launch, listener);
    }

    private static SessionProvider provider() {
        return ServiceLoader.load(SessionProvider.class, Debugger.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new DebugException("This copy of Tadpole lacks its debugger; install it again."));
    }
}
