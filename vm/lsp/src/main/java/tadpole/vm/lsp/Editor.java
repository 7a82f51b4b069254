package tadpole.vm.lsp;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The other end: how to reach it, what it says that it can do, and how far the conversation has come. Thread-safe. */
final class Editor {
    enum Phase {
        NEW,
        SERVING,
        SHUT_DOWN
    }

    private volatile @Nullable LanguageClient client;
    private volatile ClientCapabilities capabilities = new ClientCapabilities();
    private volatile Phase phase = Phase.NEW;

    void connect(LanguageClient remote) {
        client = remote;
    }

    LanguageClient client() {
        return Objects.requireNonNull(client);
    }

    Phase phase() {
        return phase;
    }

    void begin(ClientCapabilities abilities) {
        capabilities = abilities;
        phase = Phase.SERVING;
    }

    void shutDown() {
        phase = Phase.SHUT_DOWN;
    }

    /** Refuses a request that comes before {@code initialize} or after {@code shutdown}. */
    void requireServing() {
        if (phase == Phase.NEW) {
            throw refusal(ResponseErrorCode.ServerNotInitialized, "the first request must be 'initialize'");
        } else if (phase == Phase.SHUT_DOWN) {
            throw refusal(ResponseErrorCode.InvalidRequest, "the server has been shut down");
        }
    }

    static ResponseErrorException refusal(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    private Optional<TextDocumentClientCapabilities> documents() {
        return Optional.ofNullable(capabilities.getTextDocument());
    }

    boolean takesSnippets() {
        return documents()
                .map(each -> each.getCompletion())
                .map(each -> each.getCompletionItem())
                .map(each -> each.getSnippetSupport())
                .orElse(false);
    }

    boolean takesNestedSymbols() {
        return documents()
                .map(each -> each.getDocumentSymbol())
                .map(each -> each.getHierarchicalDocumentSymbolSupport())
                .orElse(false);
    }

    boolean takesLabelOffsets() {
        return documents()
                .map(each -> each.getSignatureHelp())
                .map(each -> each.getSignatureInformation())
                .map(each -> each.getParameterInformation())
                .map(each -> each.getLabelOffsetSupport())
                .orElse(false);
    }

    boolean preparesRenames() {
        return documents()
                .map(each -> each.getRename())
                .map(each -> each.getPrepareSupport())
                .orElse(false);
    }

    boolean watchesFiles() {
        return Optional.ofNullable(capabilities.getWorkspace())
                .map(each -> each.getDidChangeWatchedFiles())
                .map(each -> each.getDynamicRegistration())
                .orElse(false);
    }
}
