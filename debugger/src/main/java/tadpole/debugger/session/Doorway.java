package tadpole.debugger.session;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.control.Traps;
import tadpole.debugger.inspect.Evaluator;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.vm.runtime.core.Seal;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.value.Fault;

/**
 * The one way from the running game into the debugger. It closes the VM's {@link Seal} behind whoever passes, so nothing
 * that the debugger does is recorded or lasts, until the game goes on or an edit opens the seal on purpose.
 */
final class Doorway {
    private final Seal seal;
    private final Evaluator evaluator;
    private final Traps traps;
    private final SiteVisitor visitor;

    Doorway(Seal seal, Evaluator evaluator, Traps traps, SiteVisitor visitor) {
        this.seal = seal;
        this.evaluator = evaluator;
        this.traps = traps;
        this.visitor = visitor;
    }

    /** False while the VM works for the debugger: on the author's expression, or on the text of a value. */
    boolean isGameRunning() {
        return !seal.isClosed() && !evaluator.isActive();
    }

    Moment lastMoment() {
        return visitor.lastMoment();
    }

    void visit(Site site) {
        if (isGameRunning()) {
            seal.runClosed(() -> visitor.visit(site));
        } else if (site.isPoll() && evaluator.isActive()) {
            evaluator.poll();
        }
    }

    void faulted(Fault fault) {
        evaluator.faulted(fault);
        visit(Site.of(fault));
    }

    void methodDecoded(Method method) {
        seal.runClosed(() -> traps.methodDecoded(method));
    }

    void frameExited(Frame caller, boolean byException) {
        seal.runClosed(() -> visitor.frameExited(caller, byException));
    }

    void breakRequested() {
        if (isGameRunning()) {
            seal.runClosed(visitor::breakRequested);
        }
    }

    /** The game waits for the outside world, and commands are served meanwhile. */
    <T extends @Nullable Object> T await(Supplier<T> wait) {
        return seal.whileClosed(wait);
    }

    void idle(Runnable wait) {
        seal.runClosed(wait);
    }
}
