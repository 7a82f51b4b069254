package tadpole.ui.cli;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.DiagnosticPrinter;
import tadpole.vm.compiler.diagnostic.Severity;
import tadpole.vm.make.BuildListener;
import tadpole.vm.make.BuildProgress;
import tadpole.vm.make.BuildResult;
import tadpole.vm.make.project.Options;
import tadpole.vm.make.project.Project;

/** Tells the terminal about a build: progress on standard output, and diagnostics on standard error. */
final class MakeReport implements BuildListener {
    private final Project project;
    private final Options options;
    private final Path folder;
    private final PrintStream out;
    private final PrintStream err;
    private final Consumer<Path> inputs;
    private boolean isInLine;

    MakeReport(Project project, Path folder, PrintStream out, PrintStream err) {
        this(project, folder, out, err, file -> {});
    }

    /** Passes on to {@code inputs} each file that the build depends on. */
    MakeReport(Project project, Path folder, PrintStream out, PrintStream err, Consumer<Path> inputs) {
        this.inputs = inputs;
        this.project = project;
        this.options = project.options();
        this.folder = folder.toAbsolutePath().normalize();
        this.out = out;
        this.err = err;
    }

    @Override
    public void progress(BuildProgress progress) {
        String percent = String.valueOf(Math.round(progress.fraction() * 100));
        status("[" + " ".repeat(3 - percent.length()) + percent + "%] " + progress.description());
    }

    @Override
    public void preinitOutput(String text) {
        out.print(text);
        isInLine = text.isEmpty() ? isInLine : !text.endsWith("\n");
    }

    @Override
    public void listing(String text) {
        out.writeBytes(text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void consulting(Path file) {
        inputs.accept(file);
    }

    private void status(String line) {
        endLine();
        if (!options.quiet()) {
            out.println(options.statusPrefix() + line);
        }
    }

    private void endLine() {
        if (isInLine) {
            out.println();
            isInLine = false;
        }
    }

    void finish(BuildResult result) {
        endLine();
        out.flush();
        err.print(diagnostics(result));
        int warnings = result.count(Severity.WARNING);
        String withWarnings = warnings == 0 ? "" : ", " + counted(warnings, "warning");
        if (!result.succeeded()) {
            err.println("The build failed: " + counted(result.count(Severity.ERROR), "error") + withWarnings + ".");
        } else if (result.outcome() == BuildResult.Outcome.UP_TO_DATE) {
            status(shortened(result.image()) + " is up to date.");
        } else if (options.goal() == Options.Goal.IMAGE) {
            status("Built " + shortened(result.image()) + ": compiled "
                    + result.compiled().size() + " of "
                    + counted(project.sources().size(), "module") + withWarnings + ".");
        }
        out.flush();
    }

    String diagnostics(BuildResult result) {
        var text = new StringBuilder();
        for (Diagnostic diagnostic : result.diagnostics()) {
            text.append(render(diagnostic));
        }
        return text.toString();
    }

    /** A diagnostic starts with its file's absolute path, most of which only gets in the reader's way. */
    private String render(Diagnostic diagnostic) {
        String file = diagnostic.range().file();
        String rest = DiagnosticPrinter.render(diagnostic).substring(file.length());
        if (file.isEmpty()) {
            return rest;
        }
        String prefix = folder + folder.getFileSystem().getSeparator();
        String name = file.startsWith(prefix) ? file.substring(prefix.length()) : file;
        return (options.quoteFileNames() ? '"' + name.replace("\"", "\"\"") + '"' : name) + rest;
    }

    private Path shortened(Path file) {
        return file.startsWith(folder) ? folder.relativize(file) : file;
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
