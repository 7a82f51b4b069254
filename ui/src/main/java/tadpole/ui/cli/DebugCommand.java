package tadpole.ui.cli;

import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.Launch;
import tadpole.debugger.client.GameLoader;
import tadpole.ui.terminal.TerminalDebugger;

/** Debugs a game in the terminal. */
record DebugCommand(
        Path game, List<String> arguments, @Nullable Path replay, boolean unseeded, List<Path> libraries) {
    static final String DESCRIPTION = "Debugs a game in the terminal, with gdb's commands.";

    private static final Option REPLAY = new Option("R", "replay", "FILE", "Play a script at the start of each run.");
    private static final Option NO_SEED_RAND =
            new Option("S", "no-seed-rand", "", "Give the same random numbers in every run.");
    private static final Option LIBRARY =
            new Option("", "library", "FOLDER", "A folder of libraries or sources; may be repeated.");
    private static final Option HELP = new Option("h", "help", "", "Show this help.");
    private static final List<Option> OPTIONS = List.of(REPLAY, NO_SEED_RAND, LIBRARY, HELP);

    DebugCommand(Path game) {
        this(game, List.of(), null, false, List.of());
    }

    /** Takes the words after {@code tadpole debug}, and returns the process's exit code. */
    static int run(List<String> words, InputStream in, PrintStream out, PrintStream err) throws UsageException {
        OptionReader given = read(words);
        if (given.has(HELP)) {
            out.print("""
                    Usage: tadpole debug [options] GAME [ARGUMENT...]
                    %s
                    GAME is a .t3 file, or a .t3m file to build. Each ARGUMENT is passed to it.

                    %s""".formatted(DESCRIPTION, Option.help(OPTIONS)));
            return ExitCode.SUCCESS;
        }
        return of(given).debug(in, out, err);
    }

    static OptionReader read(List<String> words) throws UsageException {
        return OptionReader.read(OPTIONS, OptionReader.Style.TADPOLE, words);
    }

    static DebugCommand of(OptionReader given) throws UsageException {
        Path game = ProjectFiles.game(given.game("debug"));
        List<Path> libraries = new ArrayList<>();
        for (String folder : given.valuesOf(LIBRARY)) {
            libraries.add(OptionReader.toPath(folder));
        }
        return new DebugCommand(game, given.gameArguments(), given.pathOf(REPLAY), given.has(NO_SEED_RAND), libraries);
    }

    /** Returns the process's exit code. */
    int debug(InputStream in, PrintStream out, PrintStream err) {
        if (replay != null && !Files.isRegularFile(replay)) {
            err.println("tadpole debug: " + replay + ": no such script");
            return ExitCode.FAILURE;
        }
        var loader = new GameLoader(new UserEnvironment(err).apply(libraries));
        Charset charset = RunCommand.localeCharset();
        try (var debugger = new TerminalDebugger(
                game,
                loader,
                this::configure,
                new BufferedReader(new InputStreamReader(in, charset)),
                new PrintStream(out, true, charset),
                Terminal.isInteractive())) {
            if (!Interrupts.handleWith(debugger::interrupt)) {
                err.println("tadpole debug: warning: with this Java, Ctrl-C ends the debugger instead of pausing");
            }
            debugger.run();
            return ExitCode.SUCCESS;
        } catch (DebugException e) {
            err.println("tadpole debug: " + e.getMessage());
            return ExitCode.FAILURE;
        }
    }

    private Launch configure(Launch launch) {
        Launch configured = launch.withArguments(arguments).withUnseeded(unseeded);
        return replay == null ? configured : configured.withReplay(replay.toAbsolutePath());
    }
}
