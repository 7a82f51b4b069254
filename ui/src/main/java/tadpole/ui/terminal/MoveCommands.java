package tadpole.ui.terminal;

import static tadpole.debugger.client.Answers.await;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Conditions;
import tadpole.debugger.DebugException;
import tadpole.debugger.FrameView;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StepKind;
import tadpole.debugger.Stop;
import tadpole.debugger.StopReason;
import tadpole.debugger.Timeline;
import tadpole.debugger.client.Position;

/** Runs, steps and jumps, forwards and backwards. */
record MoveCommands(
        Target target, Screen screen, LocationParser locations, BreakpointList breakpoints, Reporter reporter) {
    void addTo(CommandTable table) {
        table.add("run r", "", "Starts the game from its beginning, rebuilding a project.", none -> start(false));
        table.add("start", "", "The same, and stops at its first line.", none -> start(true));
        table.addRepeating("continue c", "", "Goes on.", none -> resume());
        table.addRepeating(
                "next n",
                "[COUNT]",
                "Runs a statement, and any calls in it.",
                count -> repeat(count, () -> step(StepKind.OVER)));
        table.addRepeating(
                "step s",
                "[COUNT]",
                "Runs to the next statement, into calls.",
                count -> repeat(count, () -> step(StepKind.INTO)));
        table.addRepeating(
                "stepi si",
                "[COUNT]",
                "Runs one byte-code instruction.",
                count -> repeat(count, () -> step(StepKind.INSTRUCTION)));
        table.addRepeating(
                "finish fin",
                "",
                "Runs until the selected frame returns.",
                none -> leaveFrame(() -> step(StepKind.OUT)));
        table.addRepeating(
                "until u advance", "[PLACE]", "Runs to a place, or to a later line, as after a loop.", this::until);
        table.add("jump j", "PLACE", "Makes a line of this method the next to run, and stops there.", this::jump);
        table.addRepeating(
                "reverse-next rn",
                "[COUNT]",
                "Goes back a statement, over calls.",
                count -> repeat(count, () -> stepBack(StepKind.OVER)));
        table.addRepeating(
                "reverse-step rs",
                "[COUNT]",
                "Goes back a statement, into calls.",
                count -> repeat(count, () -> stepBack(StepKind.INTO)));
        table.addRepeating(
                "reverse-finish",
                "",
                "Goes back to the call of the selected frame.",
                none -> leaveFrame(() -> stepBack(StepKind.OUT)));
        table.addRepeating(
                "reverse-continue rc", "", "Goes back to the previous breakpoint or error.", none -> timeline()
                        .reverseContinue());
        table.add(
                "skip",
                "[on | off]",
                "Makes steps go through library files without stopping.",
                word -> target.setJustMyCode(Words.isOn(word)));
    }

    private void start(boolean stopOnEntry) {
        reload(null);
        target.session().start(stopOnEntry);
    }

    /** Gets the game ready to start, with the random numbers that a script names if it does. */
    void reload(@Nullable Conditions conditions) {
        if (target.reload(conditions)) {
            reporter.forget();
            breakpoints
                    .arm()
                    .forEach((number, problem) ->
                            screen.say("Breakpoint " + number + " cannot be hit: " + problem + "."));
        }
    }

    private void resume() {
        target.stopId();
        if (target.position() instanceof Position.Waiting) {
            throw new DebugException("The game waits for input. Begin a line with '>' to type it.");
        }
        target.session().resume();
    }

    private Position step(StepKind kind) {
        target.stopId();
        if (target.position() instanceof Position.Waiting) {
            target.session().pause();
            target.settle();
        }
        target.session().step(kind);
        Position position = target.settle();
        if (position instanceof Position.Waiting) {
            screen.say("[The step will end when the game has its input.]");
        }
        return position;
    }

    private Position stepBack(StepKind kind) {
        timeline().stepBack(kind);
        return target.settle();
    }

    private Timeline timeline() {
        if (target.position() instanceof Position.Unstarted) {
            throw new DebugException("The game has not been run.");
        }
        return target.session().timeline();
    }

    /** The stop at the end of a step, unless something else came first. */
    private static Optional<Stop> completed(Position position) {
        return position instanceof Position.Stopped stopped && stopped.stop().reason() == StopReason.STEP
                ? Optional.of(stopped.stop())
                : Optional.empty();
    }

    /** Steps once, and again for as long as each step is completed and leaves more to do. */
    private static void stepWhile(Supplier<Position> step, Predicate<Stop> unfinished) {
        boolean again = true;
        while (again) {
            again = completed(step.get()).filter(unfinished).isPresent();
        }
    }

    private void repeat(String count, Supplier<Position> step) {
        for (int left = Words.numberOr(count, 1);
                left > 0 && completed(step.get()).isPresent();
                left--) {
            reporter.reportIfMoved();
        }
    }

    private void leaveFrame(Supplier<Position> stepOut) {
        int depth = target.position() instanceof Position.Stopped stopped
                ? stopped.stop().depth() - target.frameIndex()
                : Integer.MAX_VALUE;
        stepWhile(stepOut, stop -> stop.depth() >= depth);
    }

    private void until(String place) {
        target.stopId();
        if (!place.isEmpty()) {
            target.session().runTo(locations.lineAt(place));
        } else if (target.position() instanceof Position.Stopped from) {
            stepWhile(
                    () -> step(StepKind.OVER),
                    stop -> stop.depth() == from.stop().depth()
                            && lineOf(stop) > 0
                            && lineOf(stop) <= lineOf(from.stop()));
        } else {
            step(StepKind.OVER);
        }
    }

    private static int lineOf(Stop stop) {
        return stop.frames().stream()
                .findFirst()
                .map(FrameView::location)
                .map(SourceLocation::line)
                .orElse(0);
    }

    private void jump(String place) {
        await(target.session().setNextStatement(target.stopId(), locations.lineAt(place)));
    }
}
