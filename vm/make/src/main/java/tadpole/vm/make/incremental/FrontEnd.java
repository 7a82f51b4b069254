package tadpole.vm.make.incremental;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.module.ModuleSource;
import tadpole.vm.compiler.parse.Parser;
import tadpole.vm.compiler.preprocess.IncludeFiles;
import tadpole.vm.compiler.preprocess.PredefinedMacros;
import tadpole.vm.compiler.preprocess.PreprocessedModule;
import tadpole.vm.compiler.preprocess.Preprocessor;
import tadpole.vm.compiler.source.SourceDecoder;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.make.project.MissingLibraries;
import tadpole.vm.make.project.Options;
import tadpole.vm.make.project.Project;

/** Reads, preprocesses and parses modules under one build's options. Thread-safe. */
public final class FrontEnd {
    final SourceFiles sources;
    final boolean debug;

    /** A checksum of all that decides, besides the files, what a module compiles to. */
    final long key;

    private final Project project;
    private final Options options;
    private final Preprocessor preprocessor;

    public FrontEnd(
            Project project, boolean debug, LocalDateTime start, Modules.Observer observer, Diagnostics diagnostics) {
        this.debug = debug;
        this.project = project;
        options = project.options();
        Charset charset = defaultCharset(options.characterSet(), diagnostics);
        sources = new SourceFiles(project.includeFolders(), project.sourceNames(), charset, observer);
        Map<String, String> macros = PredefinedMacros.of(debug, start);
        macros.keySet().removeAll(options.undefines());
        macros.putAll(options.defines());
        preprocessor = new Preprocessor(new Headers(new Inputs()), macros);
        key = Checksums.of(CodeVersion.stamp()
                + List.of(
                        debug,
                        options.defines(),
                        options.undefines(),
                        charset,
                        options.sourceTextGroups(),
                        isPedantic()));
    }

    /** Whether modules are checked for the warnings of {@code -w2}, which are too many to keep unasked. */
    boolean isPedantic() {
        return options.warningLevel() > 1;
    }

    private static Charset defaultCharset(@Nullable String name, Diagnostics diagnostics) {
        Charset charset = name == null ? StandardCharsets.UTF_8 : SourceDecoder.charsetNamed(name);
        if (charset == null) {
            diagnostics.error(SourceRange.NONE, "-cs names the unknown character set '" + name + "'");
            return StandardCharsets.UTF_8;
        }
        return charset;
    }

    /** Finds headers, and notes them as a module's inputs. */
    private final class Headers implements IncludeFiles {
        private final Inputs inputs;

        Headers(Inputs inputs) {
            this.inputs = inputs;
        }

        @Override
        public @Nullable SourceText find(String name, List<SourceText> includers) throws IOException {
            List<String> folders = SourceFiles.foldersOf(includers);
            String file = sources.findHeader(name, folders);
            if (file == null) {
                String explanation = MissingLibraries.explainHeader(name);
                if (explanation != null) {
                    throw new IOException(explanation);
                }
                return null;
            }
            inputs.add(file, sources.checksum(file), name, folders);
            return sources.text(file);
        }
    }

    ModuleSource parse(Path source, String name, Inputs inputs, Diagnostics diagnostics) {
        PreprocessedModule module = preprocess(source, inputs, diagnostics);
        List<String> files = new ArrayList<>();
        for (SourceText file : module.files()) {
            files.add(file.name());
        }
        return new ModuleSource(
                name,
                Parser.parse(module.tokens(), diagnostics),
                files,
                List.copyOf(module.macros().values()),
                debug,
                module.sourceTextGroupLines(options.sourceTextGroups()));
    }

    public PreprocessedModule preprocess(Path source, Diagnostics diagnostics) {
        return preprocess(source, new Inputs(), diagnostics);
    }

    /** Reads a module with errors once more, to look for their cause. */
    List<Diagnostic> explain(Path source, List<Diagnostic> diagnostics) {
        return LikelyCauses.explain(diagnostics, preprocess(source, new Diagnostics()), project);
    }

    public String preprocessToText(Path source, Diagnostics diagnostics) {
        Inputs inputs = new Inputs();
        return preprocessor
                .finding(new Headers(inputs))
                .preprocessToText(read(source, inputs, diagnostics), diagnostics);
    }

    private PreprocessedModule preprocess(Path source, Inputs inputs, Diagnostics diagnostics) {
        return preprocessor.finding(new Headers(inputs)).preprocess(read(source, inputs, diagnostics), diagnostics);
    }

    private SourceText read(Path source, Inputs inputs, Diagnostics diagnostics) {
        String file = source.toString();
        try {
            inputs.add(file, sources.checksum(file), "", List.of());
            return sources.text(file);
        } catch (IOException e) {
            diagnostics.error(SourceRange.wholeFile(file), "cannot read this source file: " + e.getMessage());
            return new SourceText(file, "");
        }
    }

    /** The linker's diagnostics and stored ones have only a place; this lets them show their line too. */
    public Diagnostic withSourceLine(Diagnostic diagnostic) {
        SourceRange range = diagnostic.range();
        if (range.line() == 0 || !range.source().text().isEmpty()) {
            return diagnostic;
        }
        try {
            var shown = new SourceRange(
                    sources.text(range.file()),
                    range.line(),
                    range.column(),
                    range.length(),
                    range.macro(),
                    range.moreLines());
            return new Diagnostic(diagnostic.severity(), shown, diagnostic.message(), diagnostic.kind());
        } catch (IOException | InvalidPathException noSuchFile) {
            return diagnostic;
        }
    }
}
