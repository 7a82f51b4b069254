package tadpole.ui.cli;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tadpole.debugger.DebugException;
import tadpole.debugger.Launch;
import tadpole.debugger.client.GameLoader;
import tadpole.ui.terminal.TerminalDebugger;

/** Debugs a game in the terminal. */
@Command(name = "debug", description = "Debugs a game in the terminal, with gdb's commands.")
final class DebugCommand implements Callable<Integer> {
    private final PrintStream out;
    private final PrintStream err;

    @Parameters(index = "0", paramLabel = "GAME", description = "A .t3 file, or a .t3m file to build.")
    private Path game = Path.of("");

    @Parameters(index = "1..*", paramLabel = "ARGUMENT", description = "Passed to the game.")
    private List<String> arguments = new ArrayList<>();

    @Option(
            names = {"-R", "--replay"},
            paramLabel = "FILE",
            description = "Play a script at the start of each run.")
    private @Nullable Path replay;

    @Option(
            names = {"-S", "--no-seed-rand"},
            description = "Give the same random numbers in every run.")
    private boolean unseeded;

    @Option(names = "--library", paramLabel = "FOLDER", description = "Look for libraries and sources here first.")
    private List<Path> libraries = new ArrayList<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    DebugCommand(PrintStream out, PrintStream err) {
        this.out = out;
        this.err = err;
    }

    @Override
    public Integer call() {
        return debug(game);
    }

    /** Returns the process's exit code. */
    int debug(Path program) {
        if (replay != null && !Files.isRegularFile(replay)) {
            err.println("tadpole debug: " + replay + ": no such script");
            return ExitCode.FAILURE;
        }
        var loader = new GameLoader(new UserEnvironment(err).apply(libraries));
        Charset charset = RunCommand.localeCharset();
        try (var debugger = new TerminalDebugger(
                program,
                loader,
                this::configure,
                new BufferedReader(new InputStreamReader(System.in, charset)),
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
