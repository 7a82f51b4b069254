package tadpole.debugger.story;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.debugger.replay.CallObserver;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.value.Value;

/**
 * Tells watchers of the calls that they have asked for by name, in a replay. A method is watched in every object that
 * defines it, so a game's overrides and modifications count, and a chain of {@code inherited} is one call.
 */
abstract class Tracer extends CallObserver {
    /** The result of a call that an exception ended. */
    static final long THROWN = Value.EMPTY;

    /** The result of a call that was still in progress when the turn ended. */
    static final long UNFINISHED = Value.PENDING;

    /** A call that is beginning. */
    final class Call {
        private final Frame frame;
        private final Moment moment;
        private final long self;
        private final long[] arguments;
        private final Deque<LongConsumer> endings = new ArrayDeque<>();

        private Call(Frame frame, Moment moment) {
            this.frame = frame;
            this.moment = moment;
            self = frame.context().self();
            arguments = frame.arguments();
        }

        long self() {
            return self;
        }

        Moment moment() {
            return moment;
        }

        /** From 0. {@link Value#EMPTY} if this version of the library passes fewer. */
        long argument(int index) {
            return index < arguments.length ? arguments[index] : Value.EMPTY;
        }

        /** Only as the call begins. */
        Place place() {
            return placeOf(frame, moment);
        }

        /** Only as the call begins. */
        Place caller() {
            return placeOf(Objects.requireNonNullElse(vm.interpreter().stack().callerOf(frame), frame), moment);
        }

        /** Only as the call begins. */
        long callersSelf() {
            Frame caller = vm.interpreter().stack().callerOf(frame);
            return caller == null ? Value.NIL : caller.context().self();
        }

        /** Takes the result. What was asked for last is done first. */
        void then(LongConsumer ending) {
            endings.push(ending);
        }
    }

    private record Watcher(@Nullable String className, Consumer<Call> action) {}

    protected final Game game;
    private final InspectionTools tools;
    private final Vm vm;
    private final Map<Integer, List<Watcher>> watchers = new HashMap<>();
    private final Deque<Call> open = new ArrayDeque<>();
    private long lastThrown = Value.NIL;

    Tracer(InspectionTools tools, Game game) {
        super(tools.vm());
        this.tools = tools;
        this.game = game;
        vm = tools.vm();
    }

    /** Watches a method of a class's objects, or of any if the class is null. Returns whether the game has it. */
    boolean onMethod(@Nullable String className, String method, Consumer<Call> action) {
        // Another class may have a method of the same name.
        return watch(className, index().addressesOf(method), action)
                && (className == null
                        || game.defines(game.symbol(className), method)
                        || index().definersOf(method).stream().anyMatch(definer -> game.isKind(definer, className)));
    }

    boolean onMethods(String className, Pattern methods, Consumer<Call> action) {
        return watch(className, index().addressesOf(methods), action);
    }

    boolean onFunction(String name, Consumer<Call> action) {
        long function = game.symbol(name);
        return Value.tag(function) == Value.FUNCTION && watch(null, List.of(Value.payload(function)), action);
    }

    private MethodIndex index() {
        return vm.cache(MethodIndex.class, MethodIndex::new);
    }

    private boolean watch(@Nullable String className, List<Integer> addresses, Consumer<Call> action) {
        Watcher watcher = new Watcher(className, action);
        addresses.forEach(address ->
                watchers.computeIfAbsent(address, unused -> new ArrayList<>()).add(watcher));
        return !addresses.isEmpty() && (className == null || Value.isObject(game.symbol(className)));
    }

    /** The innermost call in progress of a method with such a name. */
    @Nullable
    Place innermost(Predicate<String> method, Moment moment) {
        for (Frame frame : vm.interpreter().stack().frames()) {
            long property = frame.context().targetProperty();
            if (property != Value.NIL && !frame.isNative() && method.test(game.name(property))) {
                return placeOf(frame, moment);
            }
        }
        return null;
    }

    /** Whether a method of one of a class's objects is in progress. */
    boolean isWithin(String className) {
        return vm.interpreter().stack().frames().stream()
                .anyMatch(frame -> game.isKind(frame.context().self(), className));
    }

    private Place placeOf(Frame frame, Moment moment) {
        return new Place(game.title(frame), tools.sources().locationOf(frame), moment);
    }

    /** Not told again when a {@code finally} passes the same exception on. */
    protected abstract void thrown(long exception, Place place);

    protected abstract void faulted(String description, Place place);

    protected final void looking(Runnable work) {
        vm.look(() -> {
            work.run();
            return true;
        });
    }

    @Override
    protected boolean wants(Method method) {
        return watchers.containsKey(method.address());
    }

    @Override
    public void visit(Moment now, Site site) {
        super.visit(now, site);
        Frame top = vm.interpreter().stack().innermost();
        if (top != null && site.kind() == Site.Kind.THROW && site.subject() != lastThrown) {
            lastThrown = site.subject();
            looking(() -> thrown(site.subject(), placeOf(top, now)));
        } else if (top != null && site.fault() != null) {
            String description = site.fault().describe();
            looking(() -> faulted(description, placeOf(top, now)));
        }
    }

    @Override
    protected void entered(Moment now, Frame frame) {
        Call call = new Call(frame, now);
        open.push(call);
        if (!isInherited(frame)) {
            looking(() -> {
                for (Watcher watcher : watchers.getOrDefault(frame.method().address(), List.of())) {
                    if (watcher.className() == null || game.isKind(call.self, watcher.className())) {
                        watcher.action().accept(call);
                    }
                }
            });
        }
    }

    private boolean isInherited(Frame frame) {
        Frame caller = vm.interpreter().stack().callerOf(frame);
        Frame.Context context = frame.context();
        return caller != null
                && context.targetProperty() != Value.NIL
                && caller.context().self() == context.self()
                && caller.context().targetProperty() == context.targetProperty()
                && caller.context().definingObject() != context.definingObject();
    }

    @Override
    protected void left(long result) {
        if (result != THROWN) {
            // The collector may give its ID to the next exception.
            lastThrown = Value.NIL;
        }
        Call call = open.pop();
        if (!call.endings.isEmpty()) {
            looking(() -> call.endings.forEach(ending -> ending.accept(result)));
        }
    }

    @Override
    public void ended() {
        while (!open.isEmpty()) {
            left(UNFINISHED);
        }
    }
}
