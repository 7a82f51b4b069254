package tadpole.debugger;

/** What {@link Debugger} finds as a service, so that this package need not know its implementation. Not for clients. */
public interface SessionProvider {
    /** See {@link Debugger#open}. */
    DebugSession open(Launch launch, DebugListener listener);
}
