package tadpole.debugger;

import java.util.ServiceLoader;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.ImageException;
import tadpole.vm.image.ImageFiles;

/** Opens games for debugging. */
public final class Debugger {
    private Debugger() {}

    /**
     * Reads the image on the calling thread. The game does not run until {@link DebugSession#start}.
     *
     * @throws DebugException if the file is not a playable image; the message names it and the cause
     */
    public static DebugSession open(Launch launch, DebugListener listener) {
        try {
            return provider().open(ImageFiles.read(launch.image()), launch, listener);
        } catch (ImageException e) {
            throw new DebugException(String.valueOf(e.getMessage()));
        } catch (FormatException e) {
            throw new DebugException(launch.image() + ": its debug records are damaged: " + e.getMessage());
        }
    }

    private static SessionProvider provider() {
        return ServiceLoader.load(SessionProvider.class, Debugger.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new DebugException("This copy of Tadpole lacks its debugger; install it again."));
    }
}
