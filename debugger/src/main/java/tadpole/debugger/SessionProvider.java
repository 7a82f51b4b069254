package tadpole.debugger;

import tadpole.vm.image.Image;

/** What {@link Debugger} finds as a service, so that this package need not know its implementation. Not for clients. */
public interface SessionProvider {
    DebugSession open(Image image, Launch launch, DebugListener listener);
}
