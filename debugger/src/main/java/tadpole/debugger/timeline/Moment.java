package tadpole.debugger.timeline;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.control.Site;
import tadpole.debugger.control.Traps;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;

/**
 * A place in a run. Every call and every turn of a loop is a tick, so within one tick the program only moves forward in
 * a method or returns from it, and its depth and instruction say where it is.
 *
 * @param events how many screen events came before, which tells apart several in one instruction
 * @param method what must be trapped to get control here again
 * @param watchedObject what must be watched for that, or 0
 */
public record Moment(
        long ticks,
        int depth,
        int instruction,
        int events,
        Site.Kind kind,
        @Nullable Method method,
        int watchedObject) implements Comparable<Moment>, Traps.Source {

    static Moment of(Vm vm, Site site, int events) {
        long ticks = vm.interpreter().position();
        if (site.kind() == Site.Kind.TICK) {
            return startOfTick(ticks);
        }
        Frame top = vm.interpreter().stack().top();
        Method trapped = site.kind() == Site.Kind.TRAP ? top.method() : null;
        return new Moment(ticks, top.depth(), top.instruction(), events, site.kind(), trapped, site.watchedObject());
    }

    static Moment startOfTick(long ticks) {
        return new Moment(ticks, Integer.MAX_VALUE, 0, 0, Site.Kind.TICK, null, 0);
    }

    public boolean isBefore(Moment other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(Moment other) {
        int order = Long.compare(ticks, other.ticks);
        order = order != 0 ? order : Integer.compare(other.depth, depth);
        order = order != 0 ? order : Integer.compare(instruction, other.instruction);
        order = order != 0 ? order : Integer.compare(events, other.events);
        return order != 0 ? order : kind.compareTo(other.kind);
    }

    @Override
    public void addTraps(Method candidate) {
        if (candidate == method) {
            candidate.trapInstruction(instruction);
        }
    }

    @Override
    public void addWatchedObjects(BitSet ids) {
        if (watchedObject != 0) {
            ids.set(watchedObject);
        }
    }
}
