package tadpole.debugger.explore;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Attempt;
import tadpole.debugger.DebugException;
import tadpole.debugger.InputKind;
import tadpole.debugger.fork.GameState;
import tadpole.debugger.fork.Rig;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.debugger.story.Game;
import tadpole.debugger.story.Repertoire;
import tadpole.debugger.story.WorldReader;

/** A spare VM that plays turns and reads what they have done. One thread uses it at a time. */
final class Tester {
    /** About three million ticks, or sixty ordinary turns. A command that takes longer is tried again with more patience. */
    static final int BRIEF = 12_000;

    /** About fifty million ticks, just short of what any fork is allowed. */
    static final int PATIENT = 195_000;

    /** The ways to ask things of the game, in the state that it was last brought to. */
    record View(InspectionTools tools, Game game, WorldReader world, Repertoire repertoire) {
        static View of(InspectionTools tools) {
            Game game = new Game(tools);
            WorldReader world = WorldReader.of(game);
            if (world == null) {
                throw new DebugException(WorldReader.NO_WORLD);
            }
            return new View(tools, game, world, Repertoire.of(game, world));
        }
    }

    private final Supplier<Rig> rigs;
    private final Groundwork groundwork;
    private final BooleanSupplier isCancelled;
    private Rig rig;
    private TurnWatcher watcher;
    private @Nullable View view;

    Tester(Supplier<Rig> rigs, Groundwork groundwork, BooleanSupplier isCancelled) {
        this.rigs = rigs;
        this.groundwork = groundwork;
        this.isCancelled = isCancelled;
        rig = rigs.get();
        watcher = rig.watch(tools -> new TurnWatcher(tools, groundwork.code));
    }

    LineTraps lines() {
        return watcher.lines;
    }

    /** Only on a new tester. */
    Turn open(long seed) {
        watcher.begin(PATIENT);
        return turnOf(rig.open(seed, this::givesUp), null);
    }

    Turn play(GameState from, Route.Step step, int patience) {
        watcher.begin(patience);
        return turnOf(rig.play(from, step.lines(), this::givesUp), step);
    }

    /** Plays some lines without looking at what they do. Null unless the game then waits for another. */
    @Nullable
    GameState skip(GameState from, List<String> lines) {
        watcher.begin((int) Math.min(Integer.MAX_VALUE, PATIENT + (long) BRIEF * lines.size()));
        Attempt attempt = rig.play(from, lines, this::givesUp);
        recoverFrom(attempt);
        return promptAfter(attempt);
    }

    private boolean givesUp() {
        if (isCancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        return watcher.hasRunTooLong();
    }

    private static @Nullable GameState promptAfter(Attempt attempt) {
        return attempt.after() instanceof GameState state && state.awaits() == InputKind.LINE ? state : null;
    }

    private Turn turnOf(Attempt attempt, Route.@Nullable Step step) {
        GameState state = promptAfter(attempt);
        String text = attempt.text();
        String reply = state == null ? text : text.substring(0, text.lastIndexOf('\n') + 1);
        Suspect failure = new Failures(groundwork, watcher, step).of(attempt);
        String markup = watcher.markup();
        recoverFrom(attempt);
        boolean isRunaway = attempt.outcome() == Attempt.Outcome.CUT_OFF;
        return new Turn(
                attempt.outcome(),
                reply,
                markup,
                isRunaway ? List.of() : groundwork.passages.in(text),
                failure,
                state == null ? null : standingAt(state));
    }

    /** A VM that has failed or has filled its heap is of no more use. One that only ran too long is, and its code is warm. */
    private void recoverFrom(Attempt attempt) {
        if (attempt.after() == null && !watcher.isOverdue()) {
            BitSet reached = watcher.lines.reached();
            rig = rigs.get();
            watcher = rig.watch(tools -> new TurnWatcher(tools, groundwork.code));
            watcher.lines.startFrom(reached);
            view = null;
        }
    }

    Standing standingAt(GameState state) {
        return read(state, now -> {
            long player = now.world().player();
            return new Standing(
                    state,
                    now.repertoire()
                            .promptOf(now.tools().vm().interpreter().stack().frames()),
                    player,
                    now.world().roomOf(player),
                    groundwork.gauge.read(now, player));
        });
    }

    <T> T read(GameState state, Function<View, T> reader) {
        return rig.read(state, tools -> tools.vm().look(() -> {
            if (view == null) {
                view = View.of(tools);
            }
            return reader.apply(view);
        }));
    }
}
