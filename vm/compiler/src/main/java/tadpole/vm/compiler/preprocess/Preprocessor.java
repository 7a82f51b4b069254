package tadpole.vm.compiler.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.image.Macro;

/** Preprocesses the modules of one build. Thread-safe; each header is lexed once, for all of them. */
public final class Preprocessor {
    private final IncludeFiles includeFiles;
    private final List<MacroDefinition> predefined = new ArrayList<>();
    private final @Nullable MacroLookup programMacros;
    private final HeaderCache headers;

    /** @param macros the expansions that each module starts with, by name: see {@link PredefinedMacros} */
    public Preprocessor(IncludeFiles includeFiles, Map<String, String> macros) {
        this.includeFiles = includeFiles;
        this.programMacros = null;
        this.headers = new HeaderCache();
        for (Map.Entry<String, String> entry : macros.entrySet()) {
            Macro macro = new Macro(entry.getKey(), false, false, List.of(), entry.getValue());
            predefined.add(new MacroDefinition(macro, SourceRange.NONE));
        }
    }

    /** For code that is compiled at run time, which has the program's macros and no files. */
    public Preprocessor(MacroLookup programMacros) {
        this.includeFiles = (name, includers) -> null;
        this.programMacros = programMacros;
        this.headers = new HeaderCache();
    }

    private Preprocessor(Preprocessor shared, IncludeFiles includeFiles) {
        this.includeFiles = includeFiles;
        this.programMacros = shared.programMacros;
        this.headers = shared.headers;
        predefined.addAll(shared.predefined);
    }

    /** One that shares this one's macros and lexed headers, so that a build can follow one module's includes. */
    public Preprocessor finding(IncludeFiles otherFiles) {
        return new Preprocessor(this, otherFiles);
    }

    /** A module that exceeds a limit has an error and no tokens but the end of the file. */
    public PreprocessedModule preprocess(SourceText module, Diagnostics diagnostics) {
        Budget budget = new Budget(diagnostics);
        FileStack files = new FileStack(module, includeFiles, headers, budget, diagnostics);
        MacroTable macros = initialMacros();
        TokenOutput output = new TokenOutput(diagnostics);
        if (!new ModuleReader(files, macros, budget, output, diagnostics).readAll()) {
            output.tokens.clear();
        }
        output.finish(module);
        return new PreprocessedModule(
                output.tokens, macros.snapshot(), macros::placeOf, files.filesRead(), output.sourceTextGroups);
    }

    /** The preprocessed module as source text, for the {@code -P} option. */
    public String preprocessToText(SourceText module, Diagnostics diagnostics) {
        Budget budget = new Budget(diagnostics);
        FileStack files = new FileStack(module, includeFiles, headers, budget, diagnostics);
        TextOutput output = new TextOutput();
        return new ModuleReader(files, initialMacros(), budget, output, diagnostics).readAll() ? output.finish() : "";
    }

    private MacroTable initialMacros() {
        MacroTable macros = new MacroTable(programMacros);
        for (MacroDefinition definition : predefined) {
            macros.define(definition);
        }
        return macros;
    }
}
