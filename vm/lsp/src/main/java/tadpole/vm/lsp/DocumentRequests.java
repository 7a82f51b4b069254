package tadpole.vm.lsp;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionContext;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TypeHierarchyItem;
import org.eclipse.lsp4j.TypeHierarchyPrepareParams;
import org.eclipse.lsp4j.TypeHierarchySubtypesParams;
import org.eclipse.lsp4j.TypeHierarchySupertypesParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import tadpole.vm.language.Analysis;
import tadpole.vm.language.answer.Completion;
import tadpole.vm.language.answer.Completions;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.language.answer.Fix;
import tadpole.vm.language.answer.OutlineItem;
import tadpole.vm.language.answer.Problem;
import tadpole.vm.language.answer.Renaming;
import tadpole.vm.language.answer.Span;
import tadpole.vm.language.answer.Usage;
import tadpole.vm.language.index.Document;

/** The messages about one file. */
final class DocumentRequests implements TextDocumentService {
    private final Editor editor;
    private final Workspace workspace;
    private final Places places;

    DocumentRequests(Editor editor, Workspace workspace) {
        this.editor = editor;
        this.workspace = workspace;
        places = workspace.places;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem document = params.getTextDocument();
        Path file = Places.path(document.getUri());
        if (file != null) {
            places.remember(file, document.getUri());
            workspace.set(file, document.getText(), document.getVersion());
        }
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        Path file = Places.path(params.getTextDocument().getUri());
        String text = file == null ? null : workspace.text(file);
        if (file == null || text == null) {
            return;
        }
        for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
            Range range = change.getRange();
            if (range == null) {
                text = change.getText();
            } else {
                var document = new Document(file, text);
                int start = document.offset(Places.position(file, range.getStart()));
                int end = Math.max(start, document.offset(Places.position(file, range.getEnd())));
                text = document.text().substring(0, start)
                        + change.getText()
                        + document.text().substring(end);
            }
        }
        workspace.set(
                file, text, Objects.requireNonNullElse(params.getTextDocument().getVersion(), 0));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        Path file = Places.path(params.getTextDocument().getUri());
        if (file != null) {
            workspace.set(file, null, 0);
        }
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        workspace.diskChanged();
    }

    private <T> CompletableFuture<T> at(
            TextDocumentPositionParams params, BiFunction<Analysis, tadpole.vm.language.answer.Position, T> question) {
        return workspace.ask(
                params.getTextDocument().getUri(),
                (analysis, file) -> question.apply(analysis, Places.position(file, params.getPosition())));
    }

    /** As it is when the request arrives. */
    private Optional<String> openText(TextDocumentPositionParams params) {
        return Optional.ofNullable(Places.path(params.getTextDocument().getUri()))
                .map(workspace::text);
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        Optional<String> open = openText(params);
        CompletionContext context = params.getContext();
        String trigger = context == null || context.getTriggerKind() != CompletionTriggerKind.TriggerCharacter
                ? ""
                : String.valueOf(context.getTriggerCharacter());
        return workspace.askAtOnce(params.getTextDocument().getUri(), (analysis, file) -> {
            String text = open.or(() -> analysis.text(file)).orElse("");
            Completions found = analysis.completions(Places.position(file, params.getPosition()), text);
            // Most brackets open a call or a block, where an unasked list would be in the way.
            boolean isUnwanted = (trigger.equals("(") || trigger.equals("{"))
                    && found.items().stream()
                            .anyMatch(item -> item.kind() != Completion.Kind.ACTION
                                    && item.kind() != Completion.Kind.MESSAGE_PARAMETER);
            return Either.forRight(
                    isUnwanted
                            ? new CompletionList(false, List.of())
                            : Translations.completions(found, text, editor.takesSnippets()));
        });
    }

    @Override
    public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
        Optional<String> open = openText(params);
        return workspace.askAtOnce(params.getTextDocument().getUri(), (analysis, file) -> analysis.callHelp(
                        Places.position(file, params.getPosition()),
                        open.or(() -> analysis.text(file)).orElse(""))
                .map(help -> Translations.signatures(help, editor.takesLabelOffsets()))
                .orElse(null));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return at(params, (analysis, position) -> analysis.documentation(position)
                .map(declared -> new Hover(new MarkupContent(
                        MarkupKind.PLAINTEXT, (declared.title() + "\n\n" + declared.comment()).strip())))
                .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return at(
                params,
                (analysis, position) -> Either.forLeft(analysis.includedAt(position)
                        .map(header -> List.of(places.location(Span.at(header, 1, 1))))
                        .orElseGet(() -> analysis.definitions(position).stream()
                                .map(declared -> places.location(declared.span()))
                                .toList())));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return at(params, (analysis, position) -> analysis.usages(position).stream()
                .filter(usage -> params.getContext().isIncludeDeclaration() || usage.role() != Usage.Role.DECLARATION)
                .map(usage -> places.location(usage.span()))
                .toList());
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return at(params, (analysis, position) -> analysis.usages(position).stream()
                .filter(usage -> usage.span().file().equals(position.file()))
                .map(usage -> new DocumentHighlight(
                        Places.range(usage.span()),
                        usage.role() == Usage.Role.WRITE ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                .toList());
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return workspace.ask(
                params.getTextDocument().getUri(),
                (analysis, file) -> editor.takesNestedSymbols()
                        ? analysis.outline(file).stream()
                                .map(item ->
                                        Either.<SymbolInformation, DocumentSymbol>forRight(Translations.symbol(item)))
                                .toList()
                        : flattened(analysis.outline(file))
                                .map(declared -> Either.<SymbolInformation, DocumentSymbol>forLeft(
                                        Translations.flatSymbol(declared, places)))
                                .toList());
    }

    private static Stream<Declared> flattened(List<OutlineItem> items) {
        return items.stream().flatMap(item -> Stream.concat(Stream.of(item.declared()), flattened(item.children())));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        List<String> only = params.getContext().getOnly();
        boolean wantsFixes =
                only == null || only.contains(CodeActionKind.QuickFix) || only.contains(CodeActionKind.Empty);
        Range range = params.getRange();
        return workspace.ask(params.getTextDocument().getUri(), (analysis, file) -> analysis.problems().stream()
                .filter(problem -> wantsFixes && problem.span().file().equals(file))
                .filter(problem -> problem.span().line() - 1 <= range.getEnd().getLine()
                        && range.getStart().getLine() < problem.span().endLine())
                .flatMap(problem ->
                        problem.fixes().stream().map(fix -> Either.<Command, CodeAction>forRight(action(problem, fix))))
                .toList());
    }

    private CodeAction action(Problem problem, Fix fix) {
        var action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(Translations.diagnostic(problem)));
        action.setEdit(places.edit(fix.edits()));
        return action;
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return at(
                params,
                (analysis, position) -> Either3.forFirst(
                        Places.range(allowed(analysis.prepareRename(position)).span())));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        // Not every editor tells of changes to the files that it has not opened, and edits to an old text would spoil
        // them.
        workspace.diskChanged();
        return at(
                params,
                (analysis, position) -> places.edit(
                        allowed(analysis.rename(position, params.getNewName())).edits()));
    }

    private static Renaming.Edits allowed(Renaming renaming) {
        if (renaming instanceof Renaming.Refused refused) {
            throw Editor.refusal(ResponseErrorCode.RequestFailed, refused.reason());
        }
        return (Renaming.Edits) renaming;
    }

    @Override
    public CompletableFuture<List<CallHierarchyItem>> prepareCallHierarchy(CallHierarchyPrepareParams params) {
        return at(
                params,
                (analysis, position) ->
                        analysis.subject(position).filter(declared -> declared.kind() != Declared.Kind.LOCAL).stream()
                                .map(declared -> Translations.callItem(declared, places))
                                .toList());
    }

    @Override
    public CompletableFuture<List<CallHierarchyIncomingCall>> callHierarchyIncomingCalls(
            CallHierarchyIncomingCallsParams params) {
        CallHierarchyItem item = params.getItem();
        return about(
                item.getUri(),
                item.getName(),
                item.getSelectionRange(),
                (analysis, declared) -> analysis.callersOf(declared).stream()
                        .map(call -> new CallHierarchyIncomingCall(
                                Translations.callItem(call.other(), places),
                                call.sites().stream().map(Places::range).toList())));
    }

    @Override
    public CompletableFuture<List<CallHierarchyOutgoingCall>> callHierarchyOutgoingCalls(
            CallHierarchyOutgoingCallsParams params) {
        CallHierarchyItem item = params.getItem();
        return about(
                item.getUri(),
                item.getName(),
                item.getSelectionRange(),
                (analysis, declared) -> analysis.calleesOf(declared).stream()
                        .map(call -> new CallHierarchyOutgoingCall(
                                Translations.callItem(call.other(), places),
                                call.sites().stream().map(Places::range).toList())));
    }

    @Override
    public CompletableFuture<List<TypeHierarchyItem>> prepareTypeHierarchy(TypeHierarchyPrepareParams params) {
        Set<Declared.Kind> types = EnumSet.of(Declared.Kind.CLASS, Declared.Kind.OBJECT, Declared.Kind.MODIFICATION);
        return at(
                params,
                (analysis, position) ->
                        analysis.subject(position).filter(declared -> types.contains(declared.kind())).stream()
                                .map(declared -> Translations.typeItem(declared, places))
                                .toList());
    }

    @Override
    public CompletableFuture<List<TypeHierarchyItem>> typeHierarchySupertypes(TypeHierarchySupertypesParams params) {
        return types(params.getItem(), Analysis::superclassesOf);
    }

    @Override
    public CompletableFuture<List<TypeHierarchyItem>> typeHierarchySubtypes(TypeHierarchySubtypesParams params) {
        return types(params.getItem(), Analysis::subclassesOf);
    }

    private CompletableFuture<List<TypeHierarchyItem>> types(
            TypeHierarchyItem item, BiFunction<Analysis, Declared, List<Declared>> related) {
        return about(
                item.getUri(),
                item.getName(),
                item.getSelectionRange(),
                (analysis, declared) ->
                        related.apply(analysis, declared).stream().map(other -> Translations.typeItem(other, places)));
    }

    /** Finds a hierarchy's item again: the nearest of its name, since the text may have moved. */
    private <T> CompletableFuture<List<T>> about(
            String uri, String name, Range range, BiFunction<Analysis, Declared, Stream<T>> question) {
        return workspace.ask(uri, (analysis, file) -> analysis
                .matching(name)
                .filter(declared ->
                        declared.name().equals(name) && declared.span().file().equals(file))
                .min(Comparator.comparingInt(declared ->
                        Math.abs(declared.span().line() - 1 - range.getStart().getLine())))
                .stream()
                .flatMap(declared -> question.apply(analysis, declared))
                .toList());
    }
}
