package tadpole.ui.navigation;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import tadpole.ui.source.Assistant;
import tadpole.ui.source.SourcePoint;
import tadpole.vm.language.Analysis;
import tadpole.vm.language.answer.CallHelp;
import tadpole.vm.language.answer.Completions;
import tadpole.vm.language.answer.Declared;

/** What the word at a point in the sources means, and what could be typed there. */
record SymbolLookup(CodeModel code) implements Assistant {
    private static final int LONGEST_COMMENT = 700;

    /** The likeliest first. */
    void definitions(SourcePoint point, Consumer<List<Destination>> then) {
        code.ask(
                point,
                (analysis, at) -> analysis.includedAt(at)
                        .map(file -> List.of(new Destination(file, 1, 1, 0, file.toString())))
                        .orElseGet(() -> analysis.definitions(at).stream()
                                .map(Destination::of)
                                .toList()),
                then);
    }

    /** The signature and comment of the likeliest declaration that has a comment. */
    CompletableFuture<Optional<String>> documentation(SourcePoint point) {
        var answer = new CompletableFuture<Optional<String>>();
        code.ask(
                point,
                Analysis::documentation,
                found -> answer.complete(found.filter(declared -> declared.kind() != Declared.Kind.LOCAL)
                        .map(SymbolLookup::describe)));
        return answer;
    }

    private static String describe(Declared declared) {
        String comment = declared.comment();
        String shown = comment.length() > LONGEST_COMMENT ? comment.substring(0, LONGEST_COMMENT) + "…" : comment;
        return (declared.title() + "   (" + Destination.of(declared).place() + ")\n" + shown).strip();
    }

    @Override
    public void complete(SourcePoint caret, String text, Consumer<Completions> then) {
        code.askAtOnce(caret, (analysis, at) -> analysis.completions(at, text), then);
    }

    @Override
    public void explainCall(SourcePoint caret, String text, Consumer<Optional<CallHelp>> then) {
        code.askAtOnce(caret, (analysis, at) -> analysis.callHelp(at, text), then);
    }
}
