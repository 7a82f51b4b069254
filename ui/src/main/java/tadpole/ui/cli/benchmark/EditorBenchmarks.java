package tadpole.ui.cli.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import tadpole.vm.language.Analysis;
import tadpole.vm.language.LanguageService;
import tadpole.vm.language.answer.Completions;
import tadpole.vm.language.answer.Position;
import tadpole.vm.language.index.ProgramScope;
import tadpole.vm.make.project.Project;

/** Times the language service on a project's largest source, which it edits only in memory. */
record EditorBenchmarks(Project project, Table table) {
    /** An editor that has been open for a minute has its service compiled. */
    private static final int WARMING_EDITS = 20;

    private static final int EDITS = 30;

    /** Each is typed at the end of the file, where there is most text before it. */
    private static final List<String> TYPED = List.of(
            "bench: Thing 'bench'\n    ",
            "bench: Thing\n    TakeMsg",
            "bench: Thing\n    dobjFor(",
            "bench: ",
            "bench: Thing\n    f(x) { x.",
            "bench: Thing\n    f(x) { ");

    /** @param fullBuild the seconds that t3make takes to build everything */
    void measure(double fullBuild) throws IOException {
        ProgramScope scope = ProgramScope.of(project);
        Path file = project.sources().stream()
                .filter(scope.isLibrary().negate())
                .max(Comparator.comparingLong(source -> source.toFile().length()))
                .orElseThrow(() -> new IOException("the project has no source of its own"));
        table.heading("Editing " + file.getFileName() + ", against t3make's full build");
        var service = new LanguageService();
        long start = System.nanoTime();
        Analysis analysis = service.analyze(scope, Map.of(), () -> false);
        table.ratio("the first analysis", secondsSince(start), "t3make", fullBuild);
        String text = analysis.text(file).orElseThrow() + "\n";
        double[] problems = new double[EDITS];
        double[] completions = new double[EDITS];
        for (int edit = -WARMING_EDITS; edit < EDITS; edit++) {
            String typed = text + TYPED.get(Math.floorMod(edit, TYPED.size()));
            start = System.nanoTime();
            Completions offered = analysis.completions(new Position(file, Integer.MAX_VALUE, 1), typed);
            completions[Math.max(0, edit)] = secondsSince(start);
            table.check(
                    analysis.matching("Thing").findAny().isEmpty()
                            || !offered.items().isEmpty(),
                    "completion offered nothing");

            String property = "unread" + (edit + WARMING_EDITS);
            start = System.nanoTime();
            analysis =
                    service.analyze(scope, Map.of(file, text + "bench: object " + property + " = 1;\n"), () -> false);
            problems[Math.max(0, edit)] = secondsSince(start);
            table.check(
                    analysis.problems().stream()
                            .anyMatch(problem -> problem.message().contains(property)),
                    "the edit's mistake was not found");
        }
        for (int percentile : List.of(50, 95)) {
            String which = percentile == 50 ? "median" : "95th percentile";
            table.ratio("completion, " + which, Stopwatch.percentile(completions, percentile), "t3make", fullBuild);
            table.ratio(
                    "problems after an edit, " + which,
                    Stopwatch.percentile(problems, percentile),
                    "t3make",
                    fullBuild);
        }
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
