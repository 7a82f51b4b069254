package tadpole.ui.cli;

import java.io.PrintStream;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tadpole.vm.language.EditorProtocol;

/** Serves an editor's questions about the sources on standard input and output. */
@Command(name = "lsp", description = "Speaks the Language Server Protocol on standard input and output.")
final class LspCommand implements Callable<Integer> {
    private final PrintStream out;
    private final PrintStream err;

    @Option(names = "--stdio", description = "Changes nothing; some editors add it.")
    boolean stdio;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    LspCommand(PrintStream out, PrintStream err) {
        this.out = out;
        this.err = err;
    }

    @Override
    public Integer call() {
        EditorProtocol server =
                ServiceLoader.load(EditorProtocol.class).findFirst().orElseThrow();
        return server.serve(System.in, out, err, Installation.version(), new UserEnvironment(err))
                ? ExitCode.SUCCESS
                : ExitCode.FAILURE;
    }
}
