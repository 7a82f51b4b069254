package tadpole.vm.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import tadpole.vm.language.EditorProtocol;
import tadpole.vm.make.incremental.InternalErrors;
import tadpole.vm.make.project.Environment;

/** Connects the requests to an editor's streams. */
public final class LspServer implements EditorProtocol {
    @Override
    public boolean serve(
            InputStream in,
            OutputStream out,
            PrintStream err,
            String version,
            Function<List<Path>, Environment> environments) {
        Logger log = Logger.getLogger("org.eclipse.lsp4j");
        Handler complaints = new Complaints(err);
        log.setUseParentHandlers(false);
        log.addHandler(complaints);
        var editor = new Editor();
        var workspace = new Workspace(editor, environments);
        var lifecycle = new Lifecycle(editor, workspace, version);
        Launcher<LanguageClient> launcher = new LSPLauncher.Builder<LanguageClient>()
                .setLocalService(lifecycle)
                .setRemoteInterface(LanguageClient.class)
                .setInput(in)
                .setOutput(out)
                .setExecutorService(Executors.newSingleThreadExecutor(work -> Workspace.thread(work, "LSP reader")))
                .setExceptionHandler(LspServer::errorFor)
                .create();
        editor.connect(launcher.getRemoteProxy());
        Future<?> listening = launcher.startListening();
        Workspace.thread(() -> exitAfter(listening, lifecycle), "LSP watcher").start();
        try {
            return lifecycle.awaitExit();
        } finally {
            workspace.close();
            log.removeHandler(complaints);
        }
    }

    private static void exitAfter(Future<?> listening, Lifecycle lifecycle) {
        try {
            listening.get();
        } catch (InterruptedException | ExecutionException ended) {
            // However the input has ended, nobody is left to serve.
        }
        lifecycle.exit();
    }

    /** LSP4J's own answer would hold a stack trace. */
    private static ResponseError errorFor(Throwable failure) {
        Throwable cause = failure;
        while (!(cause instanceof ResponseErrorException) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof UnsupportedOperationException
                && Stream.of(cause.getStackTrace()).limit(1).allMatch(place -> place.getClassName()
                        .startsWith("org.eclipse.lsp4j."))) {
            // That is what LSP4J's interfaces do for a request that is not overridden.
            return new ResponseError(ResponseErrorCode.MethodNotFound, "Tadpole does not answer this request", null);
        }
        return cause instanceof ResponseErrorException refusal
                ? refusal.getResponseError()
                : new ResponseError(ResponseErrorCode.InternalError, InternalErrors.describe(cause), null);
    }

    /** Prints what LSP4J logs, in one line each. */
    private static final class Complaints extends Handler {
        private final PrintStream err;

        Complaints(PrintStream err) {
            this.err = err;
        }

        @Override
        public void publish(LogRecord entry) {
            err.println("tadpole lsp: "
                    + String.valueOf(entry.getMessage()).lines().findFirst().orElse(""));
        }

        @Override
        public void flush() {
            err.flush();
        }

        @Override
        public void close() {}
    }
}
