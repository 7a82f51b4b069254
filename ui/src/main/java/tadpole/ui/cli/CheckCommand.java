package tadpole.ui.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tadpole.vm.compiler.diagnostic.Severity;
import tadpole.vm.language.LanguageService;
import tadpole.vm.language.answer.Problem;
import tadpole.vm.language.answer.Span;
import tadpole.vm.language.index.ProgramScope;
import tadpole.vm.make.project.Environment;
import tadpole.vm.make.project.Project;

/** Prints what the editor would underline. */
@Command(
        name = "check",
        description = "Lists a project's errors, and the mistakes that compile. Builds nothing.",
        footer = "%nTo silence a check's warning, put '// tadpole: ignore' on its line or on the line above.")
final class CheckCommand implements Callable<Integer> {
    private final Function<List<Path>, Environment> environments;
    private final PrintStream out;
    private final PrintStream err;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "A .t3m file, or a folder with one.")
    private Path target = Path.of("");

    @Option(names = "--library", paramLabel = "FOLDER", description = "Look for libraries here first.")
    private List<Path> libraries = new ArrayList<>();

    @Option(names = "--strict", description = "Fail on warnings too.")
    private boolean strict;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    CheckCommand(Function<List<Path>, Environment> environments, PrintStream out, PrintStream err) {
        this.environments = environments;
        this.out = out;
        this.err = err;
    }

    @Override
    public Integer call() {
        Path file;
        try {
            file = ProjectFiles.within(target);
            if (!ProjectFiles.isProject(file)) {
                throw new UsageException(file + " is not a project; name the .t3m file that lists the sources");
            }
        } catch (UsageException | IOException e) {
            err.println("tadpole check: " + e.getMessage());
            return ExitCode.FAILURE;
        }
        Project project = Project.read(file, environments.apply(libraries));
        List<Problem> problems = new LanguageService()
                .analyze(ProgramScope.of(project), Map.of(), () -> false)
                .problems();
        problems.forEach(problem -> out.println(line(problem)));
        long errors = problems.stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .count();
        long warnings = problems.stream()
                .filter(problem -> problem.severity() == Severity.WARNING)
                .count();
        // Standard output has nothing but problems, for the sake of the tools that read it.
        err.println(
                errors + warnings == 0
                        ? "No problems."
                        : counted(errors, "error") + ", " + counted(warnings, "warning") + ".");
        return errors > 0 || (strict && warnings > 0) ? ExitCode.FAILURE : ExitCode.SUCCESS;
    }

    private static String line(Problem problem) {
        Span span = problem.span();
        Path here = Path.of("").toAbsolutePath();
        Path file = span.file().startsWith(here) ? here.relativize(span.file()) : span.file();
        return file + ":" + span.line() + ":" + span.column() + ": "
                + problem.severity().name().toLowerCase(Locale.ROOT) + ": " + problem.message()
                + (problem.check().isEmpty() ? "" : " [" + problem.check() + "]");
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
