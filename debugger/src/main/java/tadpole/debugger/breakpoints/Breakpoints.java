package tadpole.debugger.breakpoints;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.DebugException;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.Stop;
import tadpole.debugger.StopReason;
import tadpole.debugger.Trigger;
import tadpole.debugger.control.Cause;
import tadpole.debugger.control.Lines;
import tadpole.debugger.control.SourceMap;
import tadpole.debugger.control.Traps;
import tadpole.debugger.inspect.Evaluator;
import tadpole.debugger.inspect.ValueText;
import tadpole.debugger.moment.Site;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.core.interpreter.PendingValue;
import tadpole.vm.runtime.value.Value;

/** One run's breakpoints. They are no part of a checkpoint, so they hold wherever the run goes. */
public final class Breakpoints implements Traps.Source {
    /** Hears from logging breakpoints. */
    public interface Log {
        void said(BreakpointSpec breakpoint, String message, @Nullable SourceLocation location);
    }

    /** {@code value} is the frame of the {@link PendingValue} that the breakpoint is on, if it is on one. */
    private record Hit(
            ArmedBreakpoint breakpoint,
            String description,
            @Nullable Frame value) {
        Hit(ArmedBreakpoint breakpoint, String description) {
            this(breakpoint, description, null);
        }
    }

    private final Vm vm;
    private final SourceMap sources;
    private final Evaluator evaluator;
    private final ValueText text;
    private final Log log;

    private List<ArmedBreakpoint> armed = List.of();
    private final Map<SourceLocation, List<ArmedBreakpoint>> byLine = new HashMap<>();
    private Lines lines = new Lines(List.of());
    private final Map<Integer, List<ArmedBreakpoint>> byCalledAddress = new HashMap<>();

    /** Those that any trap may concern: expressions, and writes that are still to be confirmed. */
    private final List<ArmedBreakpoint> everywhere = new ArrayList<>();

    private final List<ArmedBreakpoint> onThrows = new ArrayList<>();
    private boolean watchesExpressions;
    private ValueBreakpoints onValues;

    /** For each method that has been decoded, the line and call breakpoints at each offset. */
    private final Map<Method, Map<Integer, List<ArmedBreakpoint>>> byCode = new HashMap<>();

    private long lastException = Value.NIL;
    private int lastThrowDepth;

    public Breakpoints(Vm vm, SourceMap sources, Evaluator evaluator, ValueText text, Log log) {
        this.vm = vm;
        this.sources = sources;
        this.evaluator = evaluator;
        this.text = text;
        this.log = log;
        onValues = new ValueBreakpoints(vm, sources, List.of());
    }

    /** Takes verified breakpoints, once the game's objects are loaded. The traps must be refreshed afterwards. */
    public void replace(List<BreakpointSpec> specs) {
        Map<BreakpointSpec, ArmedBreakpoint> old = new HashMap<>();
        armed.forEach(breakpoint -> old.put(breakpoint.spec, breakpoint));
        armed = specs.stream()
                .filter(BreakpointSpec::enabled)
                .distinct()
                .map(spec -> old.containsKey(spec) ? old.get(spec) : new ArmedBreakpoint(vm, spec))
                .toList();
        byLine.clear();
        byCalledAddress.clear();
        byCode.clear();
        everywhere.clear();
        onThrows.clear();
        watchesExpressions = false;
        for (ArmedBreakpoint breakpoint : armed) {
            Trigger trigger = breakpoint.spec.trigger();
            if (trigger instanceof Trigger.Line line) {
                byLine.computeIfAbsent(line.location(), location -> new ArrayList<>())
                        .add(breakpoint);
            } else if (trigger instanceof Trigger.Throw) {
                onThrows.add(breakpoint);
            } else if (breakpoint.address >= 0) {
                byCalledAddress
                        .computeIfAbsent(breakpoint.address, address -> new ArrayList<>())
                        .add(breakpoint);
            } else if (trigger instanceof Trigger.Change || trigger instanceof Trigger.Write) {
                everywhere.add(breakpoint);
                watchesExpressions |= trigger instanceof Trigger.Change;
            }
        }
        lines = new Lines(byLine.keySet());
        onValues = new ValueBreakpoints(vm, sources, armed);
    }

    /** The run has jumped along its timeline, so what was last seen is no guide. */
    public void forgetValues() {
        lastException = Value.NIL;
        for (ArmedBreakpoint breakpoint : everywhere) {
            breakpoint.lastValue = null;
            breakpoint.valueBeforeChange = Value.PENDING;
        }
    }

    @Override
    public void addTraps(Method method) {
        if (watchesExpressions) {
            method.trapStatements();
        }
        if (!armed.isEmpty()) {
            byCode.computeIfAbsent(method, this::place).keySet().forEach(method::addTrap);
            onValues.addTraps(method);
        }
    }

    private Map<Integer, List<ArmedBreakpoint>> place(Method method) {
        Map<Integer, List<ArmedBreakpoint>> placed = new HashMap<>();
        sources.arrivalsIn(method, lines)
                .forEach((offset, line) -> placed.put(offset, new ArrayList<>(byLine.getOrDefault(line, List.of()))));
        for (ArmedBreakpoint breakpoint : byCalledAddress.getOrDefault(method.address(), List.of())) {
            placed.computeIfAbsent(sources.entryOffset(method), offset -> new ArrayList<>())
                    .add(breakpoint);
        }
        return placed.isEmpty() ? Map.of() : placed;
    }

    @Override
    public void addWatchedObjects(BitSet ids) {
        for (ArmedBreakpoint breakpoint : everywhere) {
            if (breakpoint.spec.trigger() instanceof Trigger.Write) {
                ids.set(Value.payload(breakpoint.object));
            }
        }
    }

    /**
     * Whether breakpoints stop the game at a site.
     *
     * @param forwards false in a search of the past, which neither counts hits nor logs
     */
    public @Nullable Cause check(Site site, boolean forwards) {
        Frame frame = armed.isEmpty() || site.kind() == Site.Kind.TICK
                ? null
                : vm.interpreter().stack().innermost();
        if (frame == null) {
            return null;
        }
        List<Hit> stopping = new ArrayList<>();
        for (Hit hit : arrivals(site, frame, forwards)) {
            Hit confirmed = confirm(hit, hit.value() != null ? hit.value() : frame, forwards);
            if (confirmed != null) {
                stopping.add(confirmed);
            }
        }
        return stopping.isEmpty()
                ? null
                : new Cause(
                        StopReason.BREAKPOINT,
                        stopping.get(0).description(),
                        stopping.stream().map(hit -> hit.breakpoint().spec).toList(),
                        stopping.get(0).value() != null);
    }

    private List<Hit> arrivals(Site site, Frame frame, boolean forwards) {
        List<Hit> hits = new ArrayList<>();
        switch (site.kind()) {
            case TRAP -> {
                addCodeArrivals(hits, frame);
                addChanges(hits, forwards);
                Frame read = onValues.awaitsReads() ? PendingValue.frame(vm) : null;
                if (read != null && onValues.awaitsReadOf(read)) {
                    addValueArrivals(hits, read, "read");
                }
            }
            case DISPLAY -> addValueArrivals(hits, Objects.requireNonNull(PendingValue.frame(vm)), "shown");
            case THROW -> addThrows(hits, site.subject(), frame);
            case PROPERTY_SET -> {
                for (ArmedBreakpoint breakpoint : everywhere) {
                    if (breakpoint.isWriteOf(site.subject()) && breakpoint.property == site.property()) {
                        hits.add(written(breakpoint, site.oldValue(), "set"));
                    }
                }
            }
            case CHANGING -> {
                for (ArmedBreakpoint breakpoint : everywhere) {
                    if (breakpoint.isWriteOf(site.subject()) && breakpoint.valueBeforeChange == Value.PENDING) {
                        breakpoint.valueBeforeChange = breakpoint.currentValue(vm);
                        vm.interpreter().stack().trapResumption();
                    }
                }
            }
            default -> {}
        }
        return hits;
    }

    private void addCodeArrivals(List<Hit> hits, Frame frame) {
        if (!frame.isAtStartOfInstruction()) {
            return;
        }
        for (ArmedBreakpoint breakpoint :
                byCode.getOrDefault(frame.method(), Map.of()).getOrDefault(frame.offset(), List.of())) {
            long self = frame.context().self();
            if (breakpoint.object == Value.NIL
                    || (Value.isReference(self)
                            && vm.properties().isKindOf(vm.heap().get(self), breakpoint.object))) {
                hits.add(new Hit(breakpoint, Stop.AT_BREAKPOINT));
            }
        }
    }

    private void addValueArrivals(List<Hit> hits, Frame value, String use) {
        for (ArmedBreakpoint breakpoint : onValues.waitingFor(value)) {
            String name = text.identity(value.context().self()) + "."
                    + vm.program().names().of(value.context().targetProperty());
            hits.add(new Hit(breakpoint, name + " is about to be " + use, value));
        }
    }

    private void addChanges(List<Hit> hits, boolean forwards) {
        for (ArmedBreakpoint breakpoint : everywhere) {
            long before = breakpoint.valueBeforeChange;
            breakpoint.valueBeforeChange = Value.PENDING;
            if (before != Value.PENDING && before != breakpoint.currentValue(vm)) {
                hits.add(written(breakpoint, before, "put back, by undo, restore or restart,"));
            } else if (forwards && !breakpoint.faulty && breakpoint.spec.trigger() instanceof Trigger.Change change) {
                addExpressionChange(hits, breakpoint, change);
            }
        }
    }

    private void addExpressionChange(List<Hit> hits, ArmedBreakpoint breakpoint, Trigger.Change change) {
        try {
            String before = breakpoint.lastValue;
            String value = evaluator.peek(
                    change.expression(),
                    null,
                    result -> change.onlyWhenTrue() ? String.valueOf(Value.isTruthy(result)) : text.full(result));
            if (breakpoint.changesTo(value, !change.onlyWhenTrue() || value.equals("true"))) {
                String news = change.onlyWhenTrue() ? " has turned true" : " changed from " + before + " to " + value;
                hits.add(new Hit(breakpoint, change.expression() + news));
            }
        } catch (Evaluator.Failure e) {
            // An expression such as gActor.location has no value for much of a game, which is no reason to give up.
        } catch (DebugException e) {
            hits.add(fault(breakpoint, "The expression " + change.expression(), e));
        }
    }

    private void addThrows(List<Hit> hits, long exception, Frame frame) {
        // A finally block passes its exception on by throwing it again.
        boolean again = exception == lastException
                && frame.depth() <= lastThrowDepth
                && frame.method().decoded().catchesEverything();
        lastException = exception;
        lastThrowDepth = frame.depth();
        for (ArmedBreakpoint breakpoint : onThrows) {
            if (!again && vm.properties().isKindOf(vm.heap().get(exception), breakpoint.object)) {
                hits.add(new Hit(breakpoint, "Throwing " + text.brief(exception)));
            }
        }
    }

    private Hit written(ArmedBreakpoint breakpoint, long oldValue, String how) {
        return new Hit(breakpoint, text.ofWrite(breakpoint.object, breakpoint.property, oldValue, how));
    }

    private static Hit fault(ArmedBreakpoint breakpoint, String what, DebugException cause) {
        breakpoint.faulty = true;
        breakpoint.hits = -1;
        return new Hit(breakpoint, what + " failed, and is ignored until you change it: " + cause.getMessage());
    }

    /** Applies the condition, the hit count and the log message. */
    private @Nullable Hit confirm(Hit hit, Frame frame, boolean forwards) {
        ArmedBreakpoint breakpoint = hit.breakpoint();
        BreakpointSpec spec = breakpoint.spec;
        if (breakpoint.faulty) {
            return ++breakpoint.hits == 0 ? hit : null;
        }
        try {
            if (!spec.condition().isBlank() && !evaluator.peek(spec.condition(), frame, Value::isTruthy)) {
                return null;
            }
        } catch (DebugException e) {
            return forwards ? confirm(fault(breakpoint, "The condition " + spec.condition(), e), frame, true) : null;
        }
        if (forwards && ++breakpoint.hits < spec.hitCount()) {
            return null;
        } else if (spec.logMessage().isEmpty()) {
            return hit;
        } else if (forwards) {
            String message = LogMessage.expand(spec.logMessage(), part -> evaluator.peek(part, frame, text::unquoted));
            log.said(spec, message, sources.locationOf(frame));
        }
        return null;
    }
}
