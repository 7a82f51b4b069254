package tadpole.ui.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The program's entry point. It loads as little as it can before {@code tadpole run} reaches the game. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Thread.setDefaultUncaughtExceptionHandler(new FailureReporter(System.err));
        System.exit(execute(Arrays.asList(args), System.out, System.err));
    }

    static int execute(List<String> words, PrintStream out, PrintStream err) {
        try {
            if (!words.isEmpty() && words.get(0).equals("run")) {
                return run(words.subList(1, words.size()), out, err);
            }
            if (!words.isEmpty() && words.get(0).equals("make")) {
                var environments = new UserEnvironment(err);
                return MakeCommand.run(words.subList(1, words.size()), Path.of(""), environments, out, err);
            }
            return TadpoleCommand.execute(words, out, err);
        } catch (RuntimeException | Error failure) {
            new FailureReporter(err).report(failure);
            return ExitCode.FAILURE;
        }
    }

    private static int run(List<String> words, PrintStream out, PrintStream err) {
        RunRequest request;
        try {
            request = RunOptionsParser.parse(words);
        } catch (UsageException e) {
            err.println("tadpole run: " + e.getMessage());
            err.println("Try 'tadpole run --help'.");
            return ExitCode.USAGE;
        }
        if (request instanceof RunOptions options) {
            return RunCommand.run(options, System.in, out, err);
        }
        if (request == RunRequest.Information.HELP) {
            out.print(RunOption.help());
        } else {
            out.println(Installation.version());
        }
        return ExitCode.SUCCESS;
    }
}
