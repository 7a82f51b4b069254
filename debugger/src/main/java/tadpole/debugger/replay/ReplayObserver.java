package tadpole.debugger.replay;

import tadpole.debugger.ScreenEvent;
import tadpole.debugger.control.Traps;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;

/**
 * Watches some turns being played again. The VM is sealed during each call, and an observer may look at it in any way, and
 * evaluate on trial. A {@link Moment} that it is given names the same place in the author's run.
 */
public interface ReplayObserver extends Traps.Source {
    /** The first turn's command has just been typed. The traps are placed after this. */
    default void began() {}

    @Override
    default void addTraps(Method method) {}

    /** At a trap, a poll, a watched object's change, a throw, an error, a screen event or a request for input. */
    default void visit(Moment now, Site site) {}

    /** Takes the place of {@link #visit} at the furthest site that the run has come to. */
    default void reachedPresent(Moment now, Site site) {}

    /** A frame that {@link Frame#reportExit} marked has just left the stack, uncovering its caller. */
    default void frameExited(Frame caller, boolean byException) {}

    /** A property that is a plain double-quoted string is about to be displayed. */
    default void displaying(long definer, int property) {}

    /** The events have the numbers that the session's listener was given. */
    default void shown(int event, ScreenEvent content) {}

    /** The last turn is over, or has come as far as the run has. The VM is still in that state. */
    default void ended() {}
}
