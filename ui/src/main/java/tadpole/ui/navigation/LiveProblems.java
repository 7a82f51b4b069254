package tadpole.ui.navigation;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import tadpole.debugger.SourceLocation;
import tadpole.ui.document.TextEdit;
import tadpole.ui.document.TextPlace;
import tadpole.ui.problems.Problem;
import tadpole.ui.problems.ProblemsModel;
import tadpole.ui.source.SourcePoint;
import tadpole.ui.source.SourcesViewModel;
import tadpole.vm.language.Analysis;
import tadpole.vm.language.answer.Fix;

/** Lists the problems of the text as it stands, and makes their fixes. Confined to the UI thread. */
public final class LiveProblems {
    private final CodeModel code;
    private final ProblemsModel problems;
    private final SourcesViewModel sources;

    public LiveProblems(CodeModel code, ProblemsModel problems, SourcesViewModel sources) {
        this.code = code;
        this.problems = problems;
        this.sources = sources;
        problems.fixWith(fix -> apply(code.analysis().getValue(), fix));
        code.analysis()
                .subscribe((before, analysis) -> problems.replaceLive(
                        analysis.problems().stream().map(Problem::of).toList(),
                        code.takeHasEdits() ? Set.copyOf(analysis.files()) : Set.of()));
    }

    /** A fix, ready to be made. */
    record Offer(String title, Runnable action) {}

    /** For the problems on a point's line as it now stands, the nearest first. */
    void fixesAt(SourcePoint point, Consumer<List<Offer>> then) {
        code.ask(
                point,
                (analysis, at) -> analysis.problems().stream()
                        .filter(problem -> problem.span().file().equals(at.file())
                                && problem.span().line() <= at.line()
                                && at.line() <= problem.span().endLine())
                        .sorted(Comparator.comparing(problem -> !problem.span().holds(at)))
                        .flatMap(problem -> problem.fixes().stream())
                        .distinct()
                        .map(fix -> new Offer(fix.title(), () -> apply(analysis, fix)))
                        .toList(),
                then);
    }

    /** Those of the listed problems on a line. */
    List<Offer> listedFixesAt(SourceLocation line) {
        return problems.all().stream()
                .filter(problem -> problem.location().equals(line))
                .flatMap(problem -> problem.fixes().stream())
                .distinct()
                .map(fix -> new Offer(fix.title(), () -> problems.fix(fix)))
                .toList();
    }

    /** The caret goes to the last change, or to the start of a new definition, which is still to be written. */
    private void apply(Analysis analysis, Fix fix) {
        List<Spans> files = Spans.of(analysis, fix.edits());
        sources.change(
                files.stream().map(file -> file.asChange(code)).toList(),
                made -> files.stream().reduce((earlier, later) -> later).ifPresent(file -> {
                    TextEdit all = TextEdit.merge(file.edits(), file.text());
                    String last = file.edits().get(file.edits().size() - 1).text();
                    String written = file.text().substring(0, all.start()) + all.text();
                    int back = last.strip().contains("\n") ? last.stripLeading().length() : 0;
                    TextPlace place = TextPlace.of(written, written.length() - back);
                    sources.edit(new SourceLocation(code.sourceOf(file.file()), place.line()), place.column(), 0);
                }));
    }
}
