package tadpole.ui.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import tadpole.ui.cli.benchmark.BenchmarkCommand;

/**
 * The top of the command line, which by itself opens the workbench.
 *
 * <p>A new command goes in {@code subcommands} below. If it needs no window, name it in the two launchers too, so that
 * they leave JavaFX out.
 */
@Command(
        name = "tadpole",
        mixinStandardHelpOptions = true,
        customSynopsis = {"tadpole [GAME.t3m | GAME.t3]", "       tadpole COMMAND [options] ..."},
        description = "Opens the TADS 3 debugger workbench.",
        footer = "%nTry 'tadpole COMMAND --help' for a command's options.",
        subcommands = {})
final class TadpoleCommand implements Callable<Integer> {
    private final PrintStream out;
    private final PrintStream err;

    @Parameters(
            arity = "0..1",
            paramLabel = "GAME",
            description = "The project to build and debug, or the game to debug.")
    private @Nullable Path game;

    private TadpoleCommand(PrintStream out, PrintStream err) {
        this.out = out;
        this.err = err;
    }

    static int execute(List<String> words, PrintStream out, PrintStream err) {
        CommandLine commandLine = new CommandLine(new TadpoleCommand(out, err));
        commandLine.getCommandSpec().version(Installation.version());
        return commandLine
                .addSubcommand(
                        "run", listing(commandLine, "run", "Plays a game in the terminal, with no debugger present."))
                .addSubcommand("make", listing(commandLine, "make", "Builds a game; takes t3make's command line."))
                .addSubcommand("debug", listing(commandLine, "debug", DebugCommand.DESCRIPTION))
                .addSubcommand(new DapCommand(out, err))
                .addSubcommand(new LspCommand(out, err))
                .addSubcommand(new CheckCommand(new UserEnvironment(err), out, err))
                .addSubcommand(new TestCommand(new UserEnvironment(err), out, err))
                .addSubcommand(new MapCommand(new UserEnvironment(err), out, err))
                .addSubcommand(new ExploreCommand(new UserEnvironment(err), out, err))
                .addSubcommand(new BenchmarkCommand(
                        Installation.home(), () -> new UserEnvironment(err).apply(List.of()), out, err))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(out, true, Charset.defaultCharset()))
                .setParameterExceptionHandler((mistake, args) -> {
                    err.println("tadpole: " + mistake.getMessage());
                    err.println("Try 'tadpole --help'.");
                    return ExitCode.USAGE;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    new FailureReporter(err).report(failure);
                    return ExitCode.FAILURE;
                })
                .execute(words.toArray(String[]::new));
    }

    /** Puts in the help a command that {@link Main} carries out before picocli is loaded. */
    private static CommandSpec listing(CommandLine parent, String name, String description) {
        Runnable misplaced = () -> {
            throw new ParameterException(parent, "'" + name + "' must be the first word");
        };
        CommandSpec command = CommandSpec.wrapWithoutInspection(misplaced);
        command.usageMessage().description(description);
        return command;
    }

    @Override
    public Integer call() {
        return WorkbenchCommand.open(game == null ? null : ProjectFiles.game(game), out, err);
    }
}
