package tadpole.debugger.replay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.InputKind;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.control.Traps;
import tadpole.debugger.inspect.EditPerformer;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.debugger.timeline.Bookmark;
import tadpole.debugger.timeline.Excerpt;
import tadpole.vm.runtime.core.Rewind;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.host.Input;
import tadpole.vm.runtime.value.GameFailure;

/** One replay of an {@link Excerpt}: runs up to its first turn unobserved, and then gives an observer its say at each site. */
final class Playback implements Traps.Source {
    /** A waypoint costs about a third of a turn, and spares a later replay all the turns before it. */
    private static final int PROMPTS_BETWEEN_WAYPOINTS = 8;

    private final InspectionTools tools;
    private final Vm vm;
    private final ReplayHost host;
    private final Traps traps;
    private final Excerpt excerpt;
    private final ReplayObserver observer;
    private final BooleanSupplier isCancelled;
    private final EditPerformer performer;

    private final List<Bookmark> waypoints = new ArrayList<>();
    private int promptsPassed;
    private int nextEvent;
    private int nextEdit;
    private boolean observing;
    private boolean over;
    private @Nullable Bookmark opening;
    private boolean canResumeAtOpening;
    private @Nullable RuntimeException failure;

    Playback(
            InspectionTools tools,
            ReplayHost host,
            Traps traps,
            Excerpt excerpt,
            ReplayObserver observer,
            BooleanSupplier isCancelled) {
        this.tools = tools;
        this.host = host;
        this.traps = traps;
        this.excerpt = excerpt;
        this.observer = observer;
        this.isCancelled = isCancelled;
        vm = tools.vm();
        performer = new EditPerformer(vm, tools.evaluator());
    }

    /** The bookmark is the excerpt's start, or a prompt from there up to its first turn's. */
    Replayed run(Bookmark from) {
        host.windTo(excerpt, from);
        nextEvent = from.events();
        nextEdit = from.edits() - excerpt.start().edits();
        opening = excerpt.opening() < 0 ? from : null;
        vm.returnTo(from.state());
        traps.refresh();
        try {
            if (excerpt.opening() < 0) {
                begin();
            }
            vm.resume(from.state());
        } catch (Rewind | GameFailure left) {
            // The game may have failed in this turn the first time too.
            failure = failure == null && !observing && !over ? diverged() : failure;
        }
        if (failure != null) {
            throw failure;
        }
        endObserving();
        tools.evaluator().endTrial();
        if (opening == null) {
            throw diverged();
        }
        return new Replayed(opening.state(), vm.checkpoint());
    }

    /** After {@link #run}: where another replay of the same first turn can start, if not at the excerpt's start. */
    @Nullable
    Bookmark shortcut() {
        return canResumeAtOpening ? opening : null;
    }

    /** After {@link #run}: some of the prompts that it passed on its way to the first turn. */
    List<Bookmark> waypoints() {
        return waypoints;
    }

    private void begin() {
        observing = true;
        tell(observer::began);
        traps.refresh();
    }

    private void endObserving() {
        if (observing) {
            observing = false;
            over = true;
            vm.seal().runClosed(observer::ended);
        }
    }

    /** An observer's failure must not pass for the game's. */
    private void tell(Runnable call) {
        try {
            vm.seal().runClosed(call);
        } catch (Rewind leaving) {
            throw leaving;
        } catch (RuntimeException e) {
            throw fail(e);
        }
    }

    private boolean isGameRunning() {
        return !over && !vm.seal().isClosed() && !tools.evaluator().isActive();
    }

    Rewind finish() {
        failure = observing || failure != null ? failure : diverged();
        return new Rewind();
    }

    Rewind fail(RuntimeException cause) {
        failure = cause;
        return new Rewind();
    }

    static DebugException diverged() {
        return new DebugException("The turn went differently when it was replayed, so nothing can be said of it.");
    }

    void visit(Site site) {
        if (!isGameRunning()) {
            if (site.isPoll() && tools.evaluator().isActive()) {
                tools.evaluator().poll();
            }
            return;
        } else if (site.isPoll() && isCancelled.getAsBoolean()) {
            throw fail(new DebugException("The question was withdrawn."));
        }
        Moment now = Moment.of(vm, site, nextEvent);
        repeatEdits(now, false);
        if (!now.isBefore(excerpt.present())) {
            if (observing && now.equals(excerpt.present())) {
                tell(() -> observer.reachedPresent(now, site));
            }
            throw finish();
        } else if (observing) {
            tell(() -> observer.visit(now, site));
        }
        repeatEdits(now, true);
    }

    private void repeatEdits(Moment now, boolean leaving) {
        while (nextEdit < excerpt.edits().size()
                && excerpt.edits().get(nextEdit).isDue(now, leaving)) {
            performer.performAgain(excerpt.edits().get(nextEdit++));
        }
    }

    void frameExited(Frame caller, boolean byException) {
        if (observing && isGameRunning()) {
            tell(() -> observer.frameExited(caller, byException));
        }
    }

    void displaying(long definer, int property) {
        visit(Site.DISPLAY);
        if (observing && isGameRunning()) {
            tell(() -> observer.displaying(definer, property));
        }
    }

    void show(ScreenEvent content) {
        if (!over && !vm.seal().isClosed()) {
            record(content);
            visit(Site.SCREEN);
        }
    }

    void logged() {
        nextEvent++;
        visit(Site.SCREEN);
    }

    private void record(ScreenEvent content) {
        int index = nextEvent - excerpt.start().events();
        if (index >= excerpt.events().size()) {
            throw finish();
        } else if (!excerpt.events().get(index).equals(content)) {
            throw fail(diverged());
        }
        int event = nextEvent++;
        if (observing) {
            tell(() -> observer.shown(event, content));
        }
    }

    Input read(InputKind kind) {
        if (!isGameRunning()) {
            throw new DebugException("The expression asks for input, and was cut off.");
        }
        visit(Site.INPUT);
        if (nextEvent >= excerpt.closing()) {
            throw finish();
        } else if (nextEvent == excerpt.opening()) {
            opening = bookmark();
            canResumeAtOpening = vm.interpreter().isAtPrompt();
        } else if (!observing
                && ++promptsPassed % PROMPTS_BETWEEN_WAYPOINTS == 0
                && vm.interpreter().isAtPrompt()) {
            waypoints.add(bookmark());
        }
        Input input = host.next(Input.class);
        record(new ScreenEvent.Typed(input.kind() == Input.Kind.TIMEOUT ? InputKind.TIMEOUT : kind, input.text()));
        if (nextEvent == excerpt.opening() + 1) {
            begin();
        }
        return input;
    }

    private Bookmark bookmark() {
        Bookmark start = excerpt.start();
        return new Bookmark(
                vm.interpreter().position(),
                vm.checkpoint(),
                start.answers() + host.answersUsed(),
                start.seeds() + host.seedsUsed(),
                nextEvent,
                start.edits() + nextEdit);
    }

    @Override
    public void addTraps(Method method) {
        excerpt.edits().forEach(edit -> edit.moment().addTraps(method));
        excerpt.present().addTraps(method);
        if (observing) {
            observer.addTraps(method);
        }
    }

    @Override
    public void addWatchedObjects(BitSet ids) {
        excerpt.edits().forEach(edit -> edit.moment().addWatchedObjects(ids));
        if (observing) {
            observer.addWatchedObjects(ids);
        }
    }
}
