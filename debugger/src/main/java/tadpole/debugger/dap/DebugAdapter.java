package tadpole.debugger.dap;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import tadpole.debugger.DebugException;
import tadpole.debugger.client.GameLoader;

/** Serves one editor on a pair of streams. */
public final class DebugAdapter {
    private DebugAdapter() {}

    /**
     * Returns when the editor disconnects or its input ends.
     *
     * @param err for complaints about messages that cannot be answered
     * @param loaders gives the loader that searches a launch's library folders first
     */
    public static void serve(
            InputStream in, OutputStream out, PrintStream err, Function<List<Path>, GameLoader> loaders) {
        Logger log = Logger.getLogger("org.eclipse.lsp4j");
        Handler complaints = new Complaints(err);
        log.setUseParentHandlers(false);
        log.addHandler(complaints);

        var turns = new Turns();
        var editor = new Editor();
        var debuggee = new Debuggee(editor);
        var references = new References(debuggee);
        var breakpoints = new BreakpointTable(editor, debuggee);
        var events = new RunEvents(editor, debuggee, breakpoints);
        Launcher<IDebugProtocolClient> launcher = new DebugLauncher.Builder<IDebugProtocolClient>()
                .setLocalServices(List.of(
                        new LifecycleRequests(editor, debuggee, breakpoints, events, turns, loaders),
                        new BreakpointRequests(editor, debuggee, breakpoints, references),
                        new MoveRequests(editor, debuggee, events),
                        new StackRequests(editor, debuggee, references),
                        new VariableRequests(editor, debuggee, references)))
                .setRemoteInterface(IDebugProtocolClient.class)
                .setClassLoader(DebugAdapter.class.getClassLoader())
                .configureGson(gson -> gson.registerTypeAdapter(DataBreakpointInfoResponse.class, new DataInfoWriter()))
                .setInput(in)
                .setOutput(out)
                .setExecutorService(Executors.newSingleThreadExecutor(DebugAdapter::readerThread))
                .setExceptionHandler(DebugAdapter::errorFor)
                .wrapMessages(consumer -> consumer instanceof RemoteEndpoint
                        ? message -> turns.execute(() -> consumer.consume(message))
                        : consumer)
                .create();
        editor.connect(launcher.getRemoteProxy());
        turns.finishAfter(launcher.startListening());
        try {
            turns.run();
        } finally {
            debuggee.close();
            log.removeHandler(complaints);
        }
    }

    private static Thread readerThread(Runnable work) {
        Thread thread = new Thread(work, "tadpole-dap-reader");
        thread.setDaemon(true);
        return thread;
    }

    private static ResponseError errorFor(Throwable failure) {
        Throwable cause = failure;
        while (!(cause instanceof DebugException) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        String message = cause instanceof NullPointerException
                ? "The request cannot be carried out. It may lack an argument that the protocol requires."
                : String.valueOf(cause.getMessage());
        return new ResponseError(
                ResponseErrorCode.RequestFailed, message, Map.of("error", Map.of("id", 1, "format", message)));
    }

    /** LSP4J would log a stack trace for each malformed message. */
    private static final class Complaints extends Handler {
        private final PrintStream err;

        Complaints(PrintStream err) {
            this.err = err;
        }

        @Override
        public void publish(LogRecord entry) {
            err.println("tadpole dap: "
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
