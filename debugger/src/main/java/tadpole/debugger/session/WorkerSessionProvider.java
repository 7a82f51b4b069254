package tadpole.debugger.session;

import tadpole.debugger.DebugListener;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Launch;
import tadpole.debugger.SessionProvider;
import tadpole.vm.image.Image;

/** Named in {@code META-INF/services}. */
public final class WorkerSessionProvider implements SessionProvider {
    @Override
    public DebugSession open(Image image, Launch launch, DebugListener listener) {
        return WorkerSession.open(image, launch, listener);
    }
}
