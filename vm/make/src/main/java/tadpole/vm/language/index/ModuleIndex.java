package tadpole.vm.language.index;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.diagnostic.Severity;
import tadpole.vm.compiler.module.Declarations;
import tadpole.vm.compiler.parse.Parser;
import tadpole.vm.compiler.preprocess.PreprocessedModule;
import tadpole.vm.compiler.preprocess.Preprocessor;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.compiler.syntax.CompilationUnit;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.image.Macro;
import tadpole.vm.make.incremental.LikelyCauses;
import tadpole.vm.make.project.MissingLibraries;
import tadpole.vm.make.project.Project;

/**
 * One module, parsed and indexed.
 *
 * @param files the module's own first
 * @param tree kept only for a module that is to be checked, since a library's trees would fill the memory
 * @param diagnostics those of the preprocessor and the parser
 * @param constants a checksum of the strings and other texts that the game can see
 * @param missingHeaders the searches that found nothing
 */
public record ModuleIndex(
        List<FileIndex> files,
        Declarations declarations,
        List<Definition.Template> templates,
        Map<String, Macro> macros,
        @Nullable Tree tree,
        List<Diagnostic> diagnostics,
        long constants,
        boolean redeclaresVariable,
        List<Search> missingHeaders) {

    /** What an {@code #include} looked for. */
    public record Search(String name, List<SourceText> includers) {}

    /** What the compiler goes on from. */
    public record Tree(PreprocessedModule read, CompilationUnit unit) {}

    /** If so, the parser may have skipped any part of it. */
    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
    }

    public Document document() {
        return files.get(0).document;
    }

    static ModuleIndex of(
            Path module, Documents documents, Preprocessor shared, boolean keepsTree, @Nullable Project project) {
        var diagnostics = new Diagnostics(project != null && project.options().warningLevel() > 1);
        Document document = documents.get(module);
        String failure = document.text().isEmpty() ? documents.whyUnreadable(module) : null;
        if (failure != null) {
            diagnostics.error(new SourceRange(document.source(), 1, 1, 0), "cannot read this source file: " + failure);
        }
        List<Search> missing = new ArrayList<>();
        PreprocessedModule read = shared.finding((name, includers) -> {
                    SourceText found = documents.find(name, includers);
                    if (found == null) {
                        missing.add(new Search(name, includers));
                        String explanation = MissingLibraries.explainHeader(name);
                        if (explanation != null) {
                            throw new IOException(explanation);
                        }
                    }
                    return found;
                })
                .preprocess(document.source(), diagnostics);
        CompilationUnit unit = Parser.parse(read.tokens(), diagnostics);
        var collector = new EntityCollector(
                read.files().stream()
                        .map(file -> documents.get(Path.of(file.name())))
                        .toList(),
                null);
        collector.noteLines(read.tokens());
        collector.collect(unit);
        collector.collectMacros(read);
        List<Definition.Template> templates = unit.definitions().stream()
                .filter(Definition.Template.class::isInstance)
                .map(Definition.Template.class::cast)
                .toList();
        return new ModuleIndex(
                collector.files(),
                Declarations.of(unit),
                templates,
                read.macros(),
                keepsTree ? new Tree(read, unit) : null,
                project == null ? diagnostics.all() : LikelyCauses.explain(diagnostics.all(), read, project),
                collector.constants(),
                collector.redeclaresVariable(),
                missing);
    }

    boolean isCurrent(Documents documents) {
        return files.stream().allMatch(file -> documents.get(file.document.file()) == file.document)
                && missingHeaders.stream()
                        .allMatch(search -> documents.find(search.name(), search.includers()) == null);
    }
}
