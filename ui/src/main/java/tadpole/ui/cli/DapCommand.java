package tadpole.ui.cli;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tadpole.debugger.client.GameLoader;
import tadpole.debugger.dap.DebugAdapter;

/** Serves an editor on standard input and output. */
@Command(name = "dap", description = "Speaks the Debug Adapter Protocol on standard input and output.")
final class DapCommand implements Callable<Integer> {
    private final PrintStream out;
    private final PrintStream err;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    DapCommand(PrintStream out, PrintStream err) {
        this.out = out;
        this.err = err;
    }

    @Override
    public Integer call() {
        serve(System.in, out, err);
        return ExitCode.SUCCESS;
    }

    static void serve(InputStream in, PrintStream out, PrintStream err) {
        DebugAdapter.serve(in, out, err, new UserEnvironment(err).andThen(GameLoader::new));
    }
}
