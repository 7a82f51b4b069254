package tadpole.ui.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import tadpole.ui.source.SourcePoint;
import tadpole.vm.language.Analysis;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.language.answer.Position;
import tadpole.vm.language.answer.Span;
import tadpole.vm.language.answer.TextEdit;
import tadpole.vm.language.answer.Usage;

/** Who uses, calls or inherits from the name at a point, as trees of findings. */
record Relations(CodeModel code) {
    /** With no rows, the title says why. */
    record Answer(String title, List<Finding> rows) {}

    void usages(SourcePoint point, Consumer<Answer> then) {
        code.ask(point, Relations::usagesAt, then);
    }

    void callers(SourcePoint point, Consumer<Answer> then) {
        ask(point, "a function, method or property", then, (analysis, subject) -> {
            List<Finding> rows = callersOf(analysis, subject);
            return new Answer((rows.isEmpty() ? "Nothing calls " : "Callers of ") + subject.title(), rows);
        });
    }

    void hierarchy(SourcePoint point, Consumer<Answer> then) {
        ask(point, "a class or an object", then, (analysis, subject) -> {
            List<Finding> rows = new ArrayList<>();
            addGroup(rows, subject, "Inherits from", superclassesOf(analysis, subject));
            addGroup(rows, subject, "Subclasses and objects", subclassesOf(analysis, subject));
            return new Answer(
                    rows.isEmpty()
                            ? subject.name() + " has no superclass or subclass."
                            : "The family of " + subject.name(),
                    rows);
        });
    }

    private void ask(
            SourcePoint point, String wanted, Consumer<Answer> then, BiFunction<Analysis, Declared, Answer> question) {
        code.ask(
                point,
                (analysis, at) -> analysis.subject(at)
                        .map(subject -> question.apply(analysis, subject))
                        .orElse(new Answer("Put the caret on the name of " + wanted + ".", List.of())),
                then);
    }

    static Answer usagesAt(Analysis analysis, Position at) {
        List<Usage> usages = analysis.usages(at);
        Map<Position, String> details = usages.stream()
                .collect(Collectors.toMap(usage -> usage.span().start(), Relations::describe, (first, other) -> first));
        List<Finding> files =
                Spans.of(
                                analysis,
                                usages.stream()
                                        .map(usage -> new TextEdit(usage.span(), ""))
                                        .distinct()
                                        .toList())
                        .stream()
                        .map(spans -> spans.asFinding(false))
                        .map(file -> file.withChildren(file.children().stream()
                                .map(row -> row.withDetail(
                                        details.getOrDefault(row.place().start(), "")))
                                .toList()))
                        .toList();
        String name =
                analysis.subject(at).map(subject -> " of " + subject.name()).orElse("");
        return new Answer(
                files.isEmpty()
                        ? "Put the caret on a name."
                        : "Usages" + name + ": " + Finding.count(files, "place", "places"),
                files);
    }

    private static String describe(Usage usage) {
        String within = usage.within().isEmpty() ? "" : " in " + usage.within();
        return switch (usage.role()) {
            case DECLARATION -> "defined";
            case READ -> within.strip();
            case WRITE -> "set" + within;
            case CONTAINS -> "put inside it";
        };
    }

    private List<Finding> callersOf(Analysis analysis, Declared callee) {
        return analysis.callersOf(callee).stream()
                .map(call -> {
                    Span site = call.sites().isEmpty()
                            ? call.other().span()
                            : call.sites().get(0);
                    var place = new Destination(
                            site.file(),
                            site.line(),
                            site.column(),
                            0,
                            call.other().title());
                    Finding row = row(call.other(), place, Optional.of(caller -> callersOf(analysis, caller)));
                    return call.sites().size() > 1
                            ? row.withDetail(row.detail() + ", " + call.sites().size() + " times")
                            : row;
                })
                .toList();
    }

    private List<Finding> superclassesOf(Analysis analysis, Declared declared) {
        return relatives(
                analysis.superclassesOf(declared), analysis::superclassesOf, each -> superclassesOf(analysis, each));
    }

    private List<Finding> subclassesOf(Analysis analysis, Declared declared) {
        return relatives(analysis.subclassesOf(declared), analysis::subclassesOf, each -> subclassesOf(analysis, each));
    }

    private List<Finding> relatives(
            List<Declared> relatives, Function<Declared, List<Declared>> next, Function<Declared, List<Finding>> rows) {
        return relatives.stream()
                .map(each -> row(
                        each,
                        Destination.of(each),
                        each.kind() == Declared.Kind.UNNAMED_OBJECT
                                        || next.apply(each).isEmpty()
                                ? Optional.empty()
                                : Optional.of(rows)))
                .toList();
    }

    private Finding row(Declared declared, Destination place, Optional<Function<Declared, List<Finding>>> under) {
        Optional<Consumer<Consumer<List<Finding>>>> more =
                under.map(rows -> then -> code.inBackground(() -> rows.apply(declared), then));
        return new Finding("", Finding.Excerpt.plain(declared.title()), place.place(), place, List.of(), more);
    }

    private static void addGroup(List<Finding> rows, Declared subject, String title, List<Finding> members) {
        if (!members.isEmpty()) {
            rows.add(new Finding(
                    "",
                    new Finding.Excerpt("", title, Optional.empty(), ""),
                    "",
                    Destination.of(subject),
                    members,
                    Optional.empty()));
        }
    }
}
