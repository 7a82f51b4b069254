package tadpole.vm.lsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.TypeHierarchyItem;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import tadpole.vm.language.answer.CallHelp;
import tadpole.vm.language.answer.Completion;
import tadpole.vm.language.answer.Completions;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.language.answer.OutlineItem;
import tadpole.vm.language.answer.Problem;
import tadpole.vm.language.answer.Snippet;
import tadpole.vm.language.answer.Span;
import tadpole.vm.language.index.Document;

/** Turns the service's answers into the protocol's. Comments and messages go as plain text, since they are the author's. */
final class Translations {
    private Translations() {}

    static Diagnostic diagnostic(Problem problem) {
        DiagnosticSeverity severity =
                switch (problem.severity()) {
                    case ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case NOTE -> DiagnosticSeverity.Information;
                };
        var diagnostic = new Diagnostic(Places.range(problem.span()), problem.message(), severity, "tadpole");
        if (!problem.check().isEmpty()) {
            diagnostic.setCode(problem.check());
        }
        return diagnostic;
    }

    static CompletionList completions(Completions completions, String text, boolean asSnippets) {
        Span replaced = completions.replaced();
        var document = new Document(replaced.file(), text);
        String typed = document.text(replaced);
        List<CompletionItem> items = new ArrayList<>();
        for (Completion completion : completions.items()) {
            var item = new CompletionItem(completion.label());
            item.setKind(kind(completion.kind()));
            item.setDetail(completion.detail());
            if (!completion.comment().isEmpty()) {
                item.setDocumentation(completion.comment());
            }
            item.setSortText(String.format(Locale.ROOT, "%04d", items.size()));
            // Some editors would drop what matches only inside a name.
            item.setFilterText(completion.label().startsWith(typed) ? completion.label() : typed + completion.label());
            Snippet insertion = completion.insertion();
            boolean isSnippet = asSnippets && !insertion.stops().isEmpty();
            item.setInsertTextFormat(isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            // Editors indent a snippet's lines themselves.
            String inserted = isSnippet
                    ? snippet(insertion).replace("\n" + document.indentOf(replaced.line()), "\n")
                    : insertion.text();
            item.setTextEdit(Either.forLeft(new TextEdit(Places.range(replaced), inserted)));
            items.add(item);
        }
        // The ranking changes with every letter.
        return new CompletionList(true, items);
    }

    private static String snippet(Snippet snippet) {
        var text = new StringBuilder();
        List<String> numbered = new ArrayList<>();
        int copied = 0;
        for (Snippet.Stop stop : snippet.stops()) {
            String part = snippet.text().substring(stop.offset(), stop.offset() + stop.length());
            if (part.isEmpty() || !numbered.contains(part)) {
                numbered.add(part);
            }
            text.append(escaped(snippet.text().substring(copied, stop.offset())))
                    .append("${")
                    .append(numbered.lastIndexOf(part) + 1);
            text.append(part.isEmpty() ? "" : ":" + escaped(part).replace("}", "\\}"))
                    .append('}');
            copied = stop.offset() + stop.length();
        }
        return text.append(escaped(snippet.text().substring(copied))).toString();
    }

    private static String escaped(String text) {
        return text.replace("\\", "\\\\").replace("$", "\\$");
    }

    private static CompletionItemKind kind(Completion.Kind kind) {
        return switch (kind) {
            case CLASS -> CompletionItemKind.Class;
            case OBJECT, MESSAGE_PARAMETER -> CompletionItemKind.Value;
            case FUNCTION, ACTION -> CompletionItemKind.Function;
            case MACRO -> CompletionItemKind.Reference;
            case ENUMERATOR -> CompletionItemKind.Enum;
            case METHOD -> CompletionItemKind.Method;
            case PROPERTY -> CompletionItemKind.Property;
            case LOCAL -> CompletionItemKind.Variable;
            case KEYWORD -> CompletionItemKind.Keyword;
            case FILE, FOLDER -> CompletionItemKind.File;
            case SNIPPET -> CompletionItemKind.Snippet;
        };
    }

    static SymbolKind kind(Declared declared) {
        return switch (declared.kind()) {
            case CLASS, MODIFICATION, GRAMMAR -> SymbolKind.Class;
            case OBJECT, UNNAMED_OBJECT -> SymbolKind.Object;
            case FUNCTION -> SymbolKind.Function;
            case MACRO -> SymbolKind.Constant;
            case ENUMERATOR -> SymbolKind.Enum;
            case METHOD -> SymbolKind.Method;
            case PROPERTY -> SymbolKind.Property;
            case LOCAL -> SymbolKind.Variable;
        };
    }

    static SignatureHelp signatures(CallHelp help, boolean withOffsets) {
        List<SignatureInformation> signatures = new ArrayList<>();
        for (CallHelp.Form form : help.forms()) {
            List<ParameterInformation> parameters = new ArrayList<>();
            for (Snippet.Stop part : form.parts()) {
                var parameter =
                        new ParameterInformation(form.label().substring(part.offset(), part.offset() + part.length()));
                if (withOffsets) {
                    parameter.setLabel(Tuple.two(part.offset(), part.offset() + part.length()));
                }
                parameters.add(parameter);
            }
            var signature = new SignatureInformation(form.label(), form.comment(), parameters);
            signature.setActiveParameter(form.current() < 0 ? parameters.size() : form.current());
            signatures.add(signature);
        }
        return new SignatureHelp(signatures, 0, signatures.get(0).getActiveParameter());
    }

    /** A symbol's range has to hold its children's, so a container's runs on to the last thing in it. */
    static DocumentSymbol symbol(OutlineItem item) {
        Declared declared = item.declared();
        List<DocumentSymbol> children =
                item.children().stream().map(Translations::symbol).toList();
        Range own = whole(declared);
        List<Range> ranges = Stream.concat(Stream.of(own), children.stream().map(DocumentSymbol::getRange))
                .toList();
        return new DocumentSymbol(
                declared.name(),
                kind(declared),
                around(ranges),
                Places.range(declared.span()),
                String.join(", ", declared.superclasses()),
                children);
    }

    private static Range whole(Declared declared) {
        return around(List.of(Places.range(declared.extent()), Places.range(declared.span())));
    }

    private static Range around(List<Range> ranges) {
        Comparator<Position> order =
                Comparator.comparingInt(Position::getLine).thenComparingInt(Position::getCharacter);
        return new Range(
                ranges.stream().map(Range::getStart).min(order).orElseThrow(),
                ranges.stream().map(Range::getEnd).max(order).orElseThrow());
    }

    // The protocol has a newer form, but every editor takes this one.
    @SuppressWarnings("deprecation")
    static SymbolInformation flatSymbol(Declared declared, Places places) {
        return new SymbolInformation(
                declared.name(), kind(declared), places.location(declared.span()), declared.owner());
    }

    static CallHierarchyItem callItem(Declared declared, Places places) {
        var item = new CallHierarchyItem(
                declared.name(),
                kind(declared),
                places.uri(declared.span().file()),
                whole(declared),
                Places.range(declared.span()));
        item.setDetail(declared.title());
        return item;
    }

    static TypeHierarchyItem typeItem(Declared declared, Places places) {
        return new TypeHierarchyItem(
                declared.name(),
                kind(declared),
                places.uri(declared.span().file()),
                whole(declared),
                Places.range(declared.span()),
                declared.signature());
    }
}
