package tadpole.vm.language.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.diagnostic.Severity;
import tadpole.vm.compiler.module.ModuleCompiler;
import tadpole.vm.compiler.module.ModuleSource;
import tadpole.vm.compiler.module.ObjectModule;
import tadpole.vm.language.answer.Problem;
import tadpole.vm.language.answer.Span;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.FileIndex;
import tadpole.vm.language.index.ModuleIndex;
import tadpole.vm.language.index.ProgramIndex;
import tadpole.vm.make.incremental.LikelyCauses;
import tadpole.vm.make.incremental.Workers;
import tadpole.vm.make.project.Options;
import tadpole.vm.make.project.Project;

/** Lists a program's problems again and again, compiling only the modules that a change concerns. For one thread at a time. */
public final class Checker {
    private final Map<Path, Compiled> compiled = new ConcurrentHashMap<>();

    private record Compiled(ModuleIndex module, ObjectModule code, List<Diagnostic> diagnostics) {}

    /** By file and line. A file with a syntax error has only those, since the rest would mostly be their echoes. */
    public List<Problem> check(ProgramIndex program, BooleanSupplier cancelled) {
        Project project = program.scope().project();
        if (project == null) {
            return List.of();
        }
        var messages = new CompilerMessages(program, project);
        if (project.hasErrors()) {
            return project.problems().stream().map(messages::explain).toList();
        }
        Set<Document> broken = new HashSet<>();
        program.modules().stream().filter(ModuleIndex::hasErrors).forEach(module -> broken.add(module.document()));
        compile(program, project, cancelled);
        Set<Problem> mistakes = new LinkedHashSet<>();
        var checks = new Mistakes(program, broken);
        // Without all of its library, nothing can be said of what a program reads.
        if (broken.stream().noneMatch(program::isLibrary)) {
            for (FileIndex file : program.ownFiles()) {
                stopIf(cancelled);
                if (isSound(program.readerOf(file.document().file()))) {
                    mistakes.addAll(checks.in(file));
                }
            }
        }
        mistakes.removeIf(problem -> problem.check().equals(Check.DEAD_EXIT.label())
                && mayBeDefinedIn(broken, documentOf(program, problem.span()).text(problem.span())));
        Set<Problem> problems = new LinkedHashSet<>();
        for (Diagnostic diagnostic : diagnostics(program, project)) {
            Problem problem = messages.explain(diagnostic);
            String undefined = CompilerMessages.undefinedIn(diagnostic);
            if (!mayBeDefinedIn(broken, undefined) && !isSaidBetter(problem, diagnostic, mistakes)) {
                problems.add(problem);
            }
        }
        mistakes.stream()
                .filter(problem -> !Check.isSilenced(problem, documentOf(program, problem.span())))
                .forEach(problems::add);
        return problems.stream()
                .sorted(Comparator.comparing(Problem::span, Span.ORDER))
                .toList();
    }

    private static void stopIf(BooleanSupplier cancelled) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    private boolean isSound(ModuleIndex module) {
        Compiled result = compiled.get(module.document().file());
        return !module.hasErrors()
                && (result == null
                        || result.diagnostics().stream()
                                .noneMatch(each -> each.kind() == DiagnosticKind.HEADER_FORGOTTEN));
    }

    private void compile(ProgramIndex program, Project project, BooleanSupplier cancelled) {
        List<ModuleIndex> wanted = program.modules().stream()
                .filter(module -> module.tree() != null && !module.hasErrors())
                .toList();
        compiled.keySet()
                .retainAll(
                        wanted.stream().map(module -> module.document().file()).collect(Collectors.toSet()));
        Workers.forEach(wanted, module -> {
            stopIf(cancelled);
            Path file = module.document().file();
            Compiled known = compiled.get(file);
            // What a diagnostic suggests depends on every name in the program.
            if (known == null
                    || !known.module().files().equals(module.files())
                    || !known.diagnostics().isEmpty()
                    || !known.code().isCurrent(program.symbols())) {
                ModuleIndex.Tree tree = Objects.requireNonNull(module.tree());
                var diagnostics = new Diagnostics(project.options().warningLevel() > 1);
                var source = new ModuleSource(file.toString(), tree.unit(), List.of(), List.of(), false, Set.of());
                ObjectModule code = ModuleCompiler.compile(source, program.symbols(), diagnostics);
                compiled.put(
                        file,
                        new Compiled(module, code, LikelyCauses.explain(diagnostics.all(), tree.read(), project)));
            }
        });
    }

    private List<Diagnostic> diagnostics(ProgramIndex program, Project project) {
        List<Diagnostic> all = new ArrayList<>(project.problems());
        Set<String> missingHeaders = new HashSet<>();
        for (ModuleIndex module : program.modules()) {
            for (Diagnostic diagnostic : module.diagnostics()) {
                boolean isRepeat = diagnostic.kind() == DiagnosticKind.MISSING_HEADER
                        && !missingHeaders.add(diagnostic.message())
                        && module.tree() == null;
                if (!isRepeat && (module.tree() != null || diagnostic.severity() == Severity.ERROR)) {
                    all.add(diagnostic);
                }
            }
            Compiled result = compiled.get(module.document().file());
            all.addAll(result == null ? List.of() : result.diagnostics());
        }
        if (program.modules().stream().noneMatch(ModuleIndex::hasErrors)) {
            all.addAll(program.clashes());
        }
        Options options = project.options();
        all.removeIf(each -> each.severity() == Severity.WARNING
                && (options.warningLevel() == 0 || options.silences(each.kind().number())));
        return all;
    }

    private static boolean mayBeDefinedIn(Set<Document> broken, @Nullable String name) {
        return name != null
                && broken.stream().anyMatch(document -> !document.names(name).isEmpty());
    }

    /** The compiler has a warning of its own for an exit to no room, and for some uses of an action that there is not. */
    private static boolean isSaidBetter(Problem problem, Diagnostic diagnostic, Set<Problem> mistakes) {
        if (problem.severity() == Severity.ERROR
                || (diagnostic.kind() != DiagnosticKind.PROPERTY_ASSUMED
                        && diagnostic.kind() != DiagnosticKind.OBJECT_NOT_DEFINED)) {
            return false;
        }
        return mistakes.stream()
                .anyMatch(mistake -> mistake.span().equals(problem.span())
                        || (mistake.check().equals(Check.UNKNOWN_ACTION.label())
                                && diagnostic.range().macro() != null
                                && mistake.span().file().equals(problem.span().file())
                                && mistake.span().line() == problem.span().line()));
    }

    private static Document documentOf(ProgramIndex program, Span span) {
        return Objects.requireNonNull(program.file(span.file())).document();
    }
}
