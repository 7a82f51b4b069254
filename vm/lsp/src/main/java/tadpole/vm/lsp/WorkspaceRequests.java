package tadpole.vm.lsp;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The messages that concern no one file. */
final class WorkspaceRequests implements WorkspaceService {
    private static final int MOST_SYMBOLS = 300;

    private final Workspace workspace;

    WorkspaceRequests(Workspace workspace) {
        this.workspace = workspace;
    }

    @Override
    public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
            WorkspaceSymbolParams params) {
        return workspace.askAll(analyses -> Either.forLeft(analyses.stream()
                .flatMap(analysis -> analysis.matching(params.getQuery()).limit(MOST_SYMBOLS))
                .distinct()
                .map(declared -> Translations.flatSymbol(declared, workspace.places))
                .toList()));
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        workspace.diskChanged();
    }
}
