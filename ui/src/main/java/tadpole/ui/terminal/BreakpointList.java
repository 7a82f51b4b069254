package tadpole.ui.terminal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.BreakpointStatus;
import tadpole.debugger.DebugException;
import tadpole.debugger.Stop;
import tadpole.debugger.Trigger;

/** The numbered breakpoints, kept in step with the session's. */
final class BreakpointList {
    /** A temporary breakpoint is deleted when it stops the game. */
    record Entry(int number, BreakpointSpec spec, boolean temporary) {
        String title() {
            Trigger trigger = spec.trigger();
            if (trigger instanceof Trigger.Throw) {
                return "Catchpoint " + number;
            } else if (trigger instanceof Trigger.Write || trigger instanceof Trigger.Change) {
                return "Watchpoint " + number;
            }
            return (temporary ? "Temporary breakpoint " : "Breakpoint ") + number;
        }

        String subject() {
            Trigger trigger = spec.trigger();
            if (trigger instanceof Trigger.Line line) {
                return "at " + line.location();
            } else if (trigger instanceof Trigger.Call call) {
                return "at " + call.name();
            } else if (trigger instanceof Trigger.Throw thrown) {
                return "on throw of " + thrown.className();
            } else if (trigger instanceof Trigger.Write write) {
                return "on writes to " + write.object() + "." + write.property();
            }
            return "on changes of " + ((Trigger.Change) trigger).expression();
        }
    }

    private final Target target;
    private final Map<Integer, Entry> entries = new TreeMap<>();
    private int lastNumber;

    BreakpointList(Target target) {
        this.target = target;
    }

    List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    Entry add(BreakpointSpec spec, boolean temporary) {
        int number = lastNumber + 1;
        entries.put(number, new Entry(number, spec, temporary));
        String problem = arm().get(number);
        if (problem != null) {
            entries.remove(number);
            throw new DebugException("That cannot be set: " + problem + ".");
        }
        lastNumber = number;
        return get(number);
    }

    void change(int number, UnaryOperator<BreakpointSpec> change) {
        Entry entry = get(number);
        entries.put(number, new Entry(number, change.apply(entry.spec()), entry.temporary()));
        arm();
    }

    void delete(int number) {
        entries.remove(get(number).number());
        arm();
    }

    private Entry get(int number) {
        Entry entry = entries.get(number);
        if (entry == null) {
            throw new DebugException("There is no breakpoint " + number + ".");
        }
        return entry;
    }

    /** Gives the session the whole list, and returns the problems of those that it refuses, by number. */
    Map<Integer, String> arm() {
        List<Entry> all = entries();
        List<BreakpointStatus> statuses =
                target.session().setBreakpoints(all.stream().map(Entry::spec).toList());
        Map<Integer, String> problems = new TreeMap<>();
        for (int i = 0; i < all.size(); i++) {
            Entry entry = all.get(i);
            BreakpointStatus status = statuses.get(i);
            entries.put(entry.number(), new Entry(entry.number(), status.spec(), entry.temporary()));
            if (!status.verified()) {
                problems.put(entry.number(), status.problem());
            }
        }
        return problems;
    }

    /** Returns the breakpoints that caused a stop, and deletes the temporary ones among them. */
    List<Entry> takeHits(Stop stop) {
        List<Entry> hits = entries().stream()
                .filter(entry -> stop.hit().contains(entry.spec()))
                .toList();
        hits.stream().filter(Entry::temporary).forEach(entry -> delete(entry.number()));
        return hits;
    }
}
