package tadpole.ui.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The program's entry point. It loads as little as it can before a command reaches the game or the build. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Thread.setDefaultUncaughtExceptionHandler(new FailureReporter(System.err));
        var out = new StandardOutput();
        System.exit(out.finish(execute(Arrays.asList(args), out.printer(), System.err), System.err));
    }

    static int execute(List<String> words, PrintStream out, PrintStream err) {
        String command = words.isEmpty() ? "" : words.get(0);
        List<String> rest = words.subList(Math.min(1, words.size()), words.size());
        try {
            return switch (command) {
                case "run" -> run(RunOptionsParser.parse(rest), out, err);
                case "make" -> MakeCommand.run(rest, Path.of(""), new UserEnvironment(err), out, err);
                case "debug" -> DebugCommand.run(rest, System.in, out, err);
                case "dap" ->
                    rest.isEmpty() ? new DapCommand(out, err).call() : TadpoleCommand.execute(words, out, err);
                default -> TadpoleCommand.execute(words, out, err);
            };
        } catch (UsageException e) {
            err.println("tadpole " + command + ": " + e.getMessage());
            err.println("Try 'tadpole " + command + " --help'.");
            return ExitCode.USAGE;
        } catch (RuntimeException | Error failure) {
            new FailureReporter(err).report(failure);
            return ExitCode.FAILURE;
        }
    }

    private static int run(RunRequest request, PrintStream out, PrintStream err) {
        if (request instanceof RunOptions options) {
            return RunCommand.run(options, System.in, out, err);
        }
        if (request == RunRequest.Information.HELP) {
            out.print(RunOptionsParser.help());
        } else {
            out.println(Installation.version());
        }
        return ExitCode.SUCCESS;
    }
}
