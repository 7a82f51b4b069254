package tadpole.vm.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import tadpole.vm.make.project.FileNames;

/** The requests that begin and end a conversation. */
final class Lifecycle implements LanguageServer {
    private final Editor editor;
    private final Workspace workspace;
    private final String version;
    private final CompletableFuture<Boolean> exited = new CompletableFuture<>();

    Lifecycle(Editor editor, Workspace workspace, String version) {
        this.editor = editor;
        this.workspace = workspace;
        this.version = version;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        if (editor.phase() != Editor.Phase.NEW) {
            throw Editor.refusal(ResponseErrorCode.InvalidRequest, "'initialize' may be sent only once");
        }
        List<Path> roots = roots(params);
        Path base = roots.isEmpty() ? Path.of("").toAbsolutePath() : roots.get(0);
        JsonObject options = params.getInitializationOptions() instanceof JsonObject given ? given : new JsonObject();
        workspace.configure(roots, paths(options, "libraries", base), paths(options, "project", base));
        editor.begin(params.getCapabilities());
        return CompletableFuture.completedFuture(
                new InitializeResult(capabilities(), new ServerInfo("Tadpole", version)));
    }

    // Older editors have no other way to name their folder.
    @SuppressWarnings("deprecation")
    private static List<Path> roots(InitializeParams params) {
        List<WorkspaceFolder> folders = params.getWorkspaceFolders();
        Stream<String> uris = folders == null
                ? Stream.ofNullable(params.getRootUri())
                : folders.stream().map(WorkspaceFolder::getUri);
        return uris.flatMap(uri -> Stream.ofNullable(Places.path(uri))).toList();
    }

    private static List<Path> paths(JsonObject options, String option, Path base) {
        JsonElement value = options.get(option);
        List<Path> paths = new ArrayList<>();
        // Lua has one way to write an empty list and an empty table.
        if (value == null || value.isJsonNull() || (value instanceof JsonObject table && table.isEmpty())) {
            return paths;
        }
        for (JsonElement each : value.isJsonArray() ? value.getAsJsonArray().asList() : List.of(value)) {
            Path path = each.isJsonPrimitive() && each.getAsJsonPrimitive().isString()
                    ? FileNames.resolve(base, each.getAsString())
                    : null;
            if (path == null) {
                throw Editor.refusal(
                        ResponseErrorCode.InvalidParams,
                        "initializationOptions." + option + " takes paths, and " + each + " is not one");
            }
            paths.add(path);
        }
        return paths;
    }

    private ServerCapabilities capabilities() {
        var sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        var can = new ServerCapabilities();
        can.setTextDocumentSync(sync);
        can.setCompletionProvider(new CompletionOptions(false, List.of(".", "(", "{", "@")));
        can.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",", "'", "\"", "@")));
        can.setHoverProvider(true);
        can.setDefinitionProvider(true);
        can.setReferencesProvider(true);
        can.setDocumentHighlightProvider(true);
        can.setDocumentSymbolProvider(true);
        can.setWorkspaceSymbolProvider(true);
        can.setCodeActionProvider(true);
        can.setRenameProvider(
                editor.preparesRenames() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        can.setCallHierarchyProvider(true);
        can.setTypeHierarchyProvider(true);
        return can;
    }

    // An editor that will not watch still tells of its own saves, so its answer changes nothing.
    @SuppressWarnings("FutureReturnValueIgnored")
    @Override
    public void initialized(InitializedParams params) {
        if (editor.watchesFiles()) {
            var watchers = new DidChangeWatchedFilesRegistrationOptions(
                    List.of(new FileSystemWatcher(Either.forLeft("**/*.{t,h,tl,t3m}"))));
            editor.client()
                    .registerCapability(new RegistrationParams(
                            List.of(new Registration("sources", "workspace/didChangeWatchedFiles", watchers))));
        }
    }

    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public void cancelProgress(WorkDoneProgressCancelParams params) {}

    @Override
    public CompletableFuture<Object> shutdown() {
        editor.requireServing();
        editor.shutDown();
        return workspace.afterPendingRequests();
    }

    @Override
    public void exit() {
        exited.complete(editor.phase() == Editor.Phase.SHUT_DOWN);
    }

    /** Returns whether the server had been shut down. */
    boolean awaitExit() {
        return exited.join();
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return new DocumentRequests(editor, workspace);
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceRequests(workspace);
    }
}
