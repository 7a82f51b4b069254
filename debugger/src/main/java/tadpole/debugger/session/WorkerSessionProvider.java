package tadpole.debugger.session;

import tadpole.debugger.DebugException;
import tadpole.debugger.DebugListener;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Launch;
import tadpole.debugger.SessionProvider;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.ImageException;
import tadpole.vm.image.ImageFiles;

/**
 * Named in {@code META-INF/services}. Looking a service up takes about 15 ms, so the terminal debugger and the debug
 * adapter, whose start is timed, come here directly.
 */
public final class WorkerSessionProvider implements SessionProvider {
    @Override
    public DebugSession open(Launch launch, DebugListener listener) {
        try {
            return WorkerSession.open(ImageFiles.read(launch.image()), launch, listener);
        } catch (ImageException e) {
            throw new DebugException(String.valueOf(e.getMessage()));
        } catch (FormatException e) {
            throw new DebugException(launch.image() + ": its debug records are damaged: " + e.getMessage());
        }
    }
}
