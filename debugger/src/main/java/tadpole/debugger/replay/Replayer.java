package tadpole.debugger.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.InputKind;
import tadpole.debugger.Launch;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.Timeline;
import tadpole.debugger.control.SourceMap;
import tadpole.debugger.control.Traps;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.debugger.moment.Site;
import tadpole.debugger.moment.SiteHook;
import tadpole.debugger.screen.EventConsole;
import tadpole.debugger.timeline.Bookmark;
import tadpole.debugger.timeline.Excerpt;
import tadpole.vm.runtime.LoadedGame;
import tadpole.vm.runtime.core.Checkpoint;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.host.Input;
import tadpole.vm.runtime.value.Fault;

/** A spare VM that plays turns of the author's run again. Only the thread of its {@link Replays} uses it. */
public final class Replayer {
    /** One question tends to bring others, about its turn and those around it. Each takes some 400 kB. */
    private static final int MOST_SHORTCUTS = 64;

    private record Shortcut(Object identity, Bookmark prompt) {}

    private final RecordedRun run;
    private final Wiring wiring = new Wiring();
    private final Vm vm;
    private final InspectionTools tools;
    private final ReplayHost host;
    private final Traps traps;
    private final boolean debuggerHidden;
    private final Deque<Shortcut> shortcuts = new ArrayDeque<>();

    private BooleanSupplier isCancelled = () -> false;
    private @Nullable Playback playback;

    Replayer(LoadedGame game, Launch launch, VmOptions options, SourceMap sources, RecordedRun run) {
        this.run = run;
        debuggerHidden = launch.debuggerHidden();
        host = new ReplayHost(wiring, new EventConsole(launch.display(), wiring));
        vm = game.newVm(options, host, wiring);
        tools = InspectionTools.of(vm, sources);
        traps = new Traps(vm, wiring);
        traps.register(wiring);
    }

    void cancelWhen(BooleanSupplier cancelled) {
        isCancelled = cancelled;
    }

    /** For this replayer's own VM, which has no objects before the first replay. */
    public InspectionTools tools() {
        return tools;
    }

    public RecordedRun run() {
        return run;
    }

    public List<Timeline.Turn> turns() {
        return run.turns();
    }

    /** The turn that a screen event belongs to. Turn 0 is the game's opening. */
    public int turnOf(int event) {
        return turns().stream()
                .filter(turn -> turn.event() <= event)
                .mapToInt(Timeline.Turn::number)
                .max()
                .orElse(0);
    }

    public Replayed play(int turn, ReplayObserver observer) {
        return play(turn, turn, observer);
    }

    /** A turn lasts from its command to the prompt for the next, or as far as the run has come. */
    public Replayed play(int firstTurn, int lastTurn, ReplayObserver observer) {
        Excerpt excerpt = run.excerpt(firstTurn, lastTurn);
        Shortcut known = shortcuts.stream()
                .filter(shortcut -> shortcut.identity() == excerpt.identity())
                .findFirst()
                .orElse(null);
        Bookmark from = known != null ? known.prompt() : nearestStart(excerpt);
        Playback current = new Playback(tools, host, traps, excerpt, observer, isCancelled);
        playback = current;
        try {
            Replayed replayed = current.run(from);
            keep(current.waypoints(), excerpt);
            Bookmark prompt = current.shortcut();
            if (known == null && prompt != null) {
                shortcuts.push(new Shortcut(excerpt.identity(), prompt));
            }
            while (shortcuts.size() > MOST_SHORTCUTS) {
                shortcuts.removeLast();
            }
            return replayed;
        } finally {
            playback = null;
        }
    }

    private void keep(List<Bookmark> waypoints, Excerpt excerpt) {
        List<Shortcut> found = new ArrayList<>();
        for (Bookmark prompt : waypoints) {
            Object identity = run.identityOf(prompt.events());
            if (identity != null) {
                found.add(new Shortcut(identity, prompt));
            }
        }
        // After a branch during the replay, those identities would vouch for another run.
        if (!found.isEmpty() && excerpt.identity() == run.identityOf(excerpt.opening())) {
            found.forEach(shortcuts::push);
        }
    }

    /** The prompt of an earlier turn that was asked about may be nearer than the run's own checkpoint. */
    private Bookmark nearestStart(Excerpt excerpt) {
        return shortcuts.stream()
                .filter(shortcut -> shortcut.prompt().ticks() > excerpt.start().ticks()
                        && shortcut.prompt().events() < excerpt.opening())
                .max(Comparator.comparingInt(shortcut -> shortcut.prompt().events()))
                .filter(shortcut ->
                        shortcut.identity() == run.identityOf(shortcut.prompt().events()))
                .map(Shortcut::prompt)
                .orElse(excerpt.start());
    }

    /** Asks an observer anew for its traps and watched objects. */
    public void refreshTraps() {
        traps.refresh();
    }

    /** Brings the VM to a state between replays, only to be looked at, or evaluated in on trial. */
    public InspectionTools visit(Checkpoint state) {
        tools.evaluator().endTrial();
        vm.returnTo(state);
        return tools;
    }

    /** Passes on to the replay in progress whatever the VM reports or asks. Between replays, only trials run. */
    private final class Wiring implements SiteHook, EventConsole.Terminal, ReplayHost.Owner, Traps.Source {
        private Playback current() {
            if (playback == null) {
                throw new DebugException("The expression asks for input, and was cut off.");
            }
            return playback;
        }

        @Override
        public void visit(Site site) {
            if (playback != null) {
                playback.visit(site);
            } else if (site.isPoll() && tools.evaluator().isActive()) {
                tools.evaluator().poll();
            }
        }

        @Override
        public Vm vm() {
            return vm;
        }

        @Override
        public boolean isPresent() {
            return !debuggerHidden;
        }

        @Override
        public void methodDecoded(Method method) {
            traps.methodDecoded(method);
        }

        @Override
        public void addTraps(Method method) {
            if (playback != null) {
                playback.addTraps(method);
            }
        }

        @Override
        public void addWatchedObjects(BitSet ids) {
            if (playback != null) {
                playback.addWatchedObjects(ids);
            }
        }

        @Override
        public void faulted(Fault fault) {
            tools.evaluator().faulted(fault);
            visit(Site.of(fault));
        }

        @Override
        public void frameExited(Frame caller, boolean byException) {
            if (playback != null) {
                playback.frameExited(caller, byException);
            }
        }

        @Override
        public void displaying(long definer, int property) {
            if (playback != null) {
                playback.displaying(definer, property);
            }
        }

        @Override
        public void show(ScreenEvent content) {
            if (playback != null) {
                playback.show(content);
            }
        }

        @Override
        public Input read(InputKind kind, int timeoutMillis) {
            return current().read(kind);
        }

        @Override
        public void delay(int millis) {}

        @Override
        public void logged() {
            current().logged();
        }

        @Override
        public RuntimeException reachedPresent() {
            return current().finish();
        }

        @Override
        public RuntimeException diverged() {
            return current().fail(Playback.diverged());
        }
    }
}
