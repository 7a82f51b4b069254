package tadpole.ui.terminal;

import java.io.BufferedReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import tadpole.debugger.DebugException;
import tadpole.debugger.Launch;
import tadpole.debugger.client.GameLoader;
import tadpole.debugger.client.Position;
import tadpole.debugger.client.StoryCommand;
import tadpole.debugger.client.StoryCommands;

/** Reads commands and carries them out, until {@code quit} or the end of input. */
public final class TerminalDebugger implements AutoCloseable {
    private static final String PROMPT = "(tadpole) ";

    private final Keyboard keyboard;
    private final Screen screen;
    private final Target target;
    private final Reporter reporter;
    private final CommandTable commands = new CommandTable();
    private String repeatable = "";
    private volatile boolean playing;
    private boolean quitting;

    /**
     * Loads the game, which does not run until it is told to.
     *
     * @param options applies the command line's choices to each launch
     * @param interactive whether a terminal shows what is typed; if not, each line is echoed
     * @throws DebugException if the game cannot be built or read
     */
    public TerminalDebugger(
            Path program,
            GameLoader loader,
            UnaryOperator<Launch> options,
            BufferedReader in,
            PrintStream out,
            boolean interactive) {
        screen = new Screen(out, interactive);
        target = new Target(program, loader, options, screen);
        keyboard = new Keyboard(in);
        var listing = new Listing(target, screen);
        var locations = new LocationParser(target, listing);
        var breakpoints = new BreakpointList(target);
        var data = new DataCommands(target, screen);
        reporter = new Reporter(target, screen, listing, breakpoints, data);
        var moves = new MoveCommands(target, screen, locations, breakpoints, reporter);
        moves.addTo(commands);
        new TurnCommands(target, screen, moves).addTo(commands);
        commands.add("play", "", "Types every line into the game, until it stops or you press Ctrl-C.", none -> play());
        new BreakpointCommands(target, screen, locations, breakpoints).addTo(commands);
        new StackCommands(target, screen, listing, locations).addTo(commands);
        data.addTo(commands);
        for (StoryCommand story : StoryCommands.ALL) {
            commands.addYielding(story.name(), story.parameters(), story.summary(), words -> story.answer()
                    .apply(target.session(), words)
                    .forEach(screen::say));
        }
        commands.add("help h", "[COMMAND]", "Lists the commands, or describes one.", topic -> commands.help(topic)
                .forEach(screen::say));
        commands.add("quit q exit", "", "Leaves the debugger.", none -> quitting = true);
    }

    /** What Ctrl-C does: pauses a game that is at work, and brings back the prompt. Any thread may call this. */
    public void interrupt() {
        playing = false;
        target.interrupt();
    }

    public void run() {
        screen.say("Debugging " + target.name()
                + ". 'run' starts it, '>TEXT' types into it, and 'help' lists the commands.");
        if (!target.session().game().debuggable()) {
            screen.say("It has no debug records. Build it with -d to see its source.");
        }
        while (!quitting && !screen.isGone()) {
            Position reported = reporter.reportIfMoved();
            CompletableFuture<Position> move = target.nextMove();
            if (!reported.isSameAs(target.position())) {
                continue;
            }
            if (!(reported instanceof Position.Waiting)) {
                playing = false;
            }
            if (!playing) {
                screen.prompt(PROMPT);
            }
            screen.flush();
            if (keyboard.awaitLineOr(move)) {
                keyboard.take().ifPresentOrElse(this::obey, () -> quitting = true);
            }
        }
        screen.endLine();
        screen.flush();
    }

    private void obey(String line) {
        try {
            if (playing) {
                screen.typedToGame();
                type(line);
                return;
            }
            screen.typedToDebugger(line);
            String command = line.isBlank() ? repeatable : line.strip();
            if (command.startsWith(">")) {
                repeatable = "";
                type(command.substring(1).stripLeading());
            } else if (!command.isEmpty() && !command.startsWith("#")) {
                repeatable = "";
                repeatable = commands.execute(command);
            }
        } catch (DebugException e) {
            screen.say(String.valueOf(e.getMessage()));
        }
    }

    private void type(String line) {
        Position position = target.position();
        if (position instanceof Position.Ended) {
            throw new DebugException("The game has ended. 'run' starts it again.");
        }
        target.session().sendInput(line);
        if (target.settle().isSameAs(position)) {
            screen.say("The game will read that when it next asks for input.");
        }
    }

    private void play() {
        if (!(target.position() instanceof Position.Waiting)) {
            throw new DebugException("The game is not waiting for input. 'run' or 'continue' it first.");
        }
        screen.say("Typing into the game. Ctrl-C returns to the debugger.");
        screen.repeatGamePrompt();
        playing = true;
    }

    @Override
    public void close() {
        target.session().close();
    }
}
