package tadpole.debugger.moment;

import java.util.BitSet;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;

/**
 * A place in a run. Every call and every turn of a loop is a tick, so within one tick the program only moves forward in
 * a method or returns from it, and its depth and instruction say where it is.
 *
 * @param events how many screen events came before, which tells apart several in one instruction
 * @param method the address of what must be trapped to get control here again, or {@link #NO_METHOD}
 * @param watchedObject what must be watched for that, or 0
 */
public record Moment(long ticks, int depth, int instruction, int events, Site.Kind kind, int method, int watchedObject)
        implements Comparable<Moment> {
    public static final int NO_METHOD = -1;

    public static Moment of(Vm vm, Site site, int events) {
        long ticks = vm.interpreter().position();
        if (site.kind() == Site.Kind.TICK) {
            return startOfTick(ticks);
        }
        Frame top = vm.interpreter().stack().top();
        int trapped = site.kind() == Site.Kind.TRAP ? top.method().address() : NO_METHOD;
        return new Moment(ticks, top.depth(), top.instruction(), events, site.kind(), trapped, site.watchedObject());
    }

    public static Moment startOfTick(long ticks) {
        return new Moment(ticks, Integer.MAX_VALUE, 0, 0, Site.Kind.TICK, NO_METHOD, 0);
    }

    /** The same place, so many ticks and events later. */
    public Moment shifted(long moreTicks, int moreEvents) {
        return new Moment(ticks + moreTicks, depth, instruction, events + moreEvents, kind, method, watchedObject);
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

    public void addTraps(Method candidate) {
        // A stored moment may be damaged.
        if (method != NO_METHOD
                && candidate.address() == method
                && instruction >= 0
                && instruction < candidate.decoded().instructions.length) {
            candidate.trapInstruction(instruction);
        }
    }

    public void addWatchedObjects(BitSet ids) {
        if (watchedObject != 0) {
            ids.set(watchedObject);
        }
    }
}
