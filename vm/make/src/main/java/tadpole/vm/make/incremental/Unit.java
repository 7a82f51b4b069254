package tadpole.vm.make.incremental;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.module.Declarations;
import tadpole.vm.compiler.module.GlobalSymbols;
import tadpole.vm.compiler.module.ModuleCompiler;
import tadpole.vm.compiler.module.ModuleSource;
import tadpole.vm.compiler.module.ObjectModule;
import tadpole.vm.make.project.BundledLibrary;
import tadpole.vm.make.project.Member;

/** One module's way through one build. One thread at a time works on it. */
final class Unit {
    final Path source;
    final long size;
    final Diagnostics diagnostics;

    private final String name;
    private final long key;
    private final Path storedFile;
    private final FrontEnd frontEnd;
    private final ModuleStore store;

    /** Null while the module has to be compiled. */
    private @Nullable StoredModule current;

    private @Nullable Parsed parsed;
    private @Nullable List<Diagnostic> explained;
    private boolean wasCompiled;

    private record Parsed(Inputs inputs, ModuleSource source, Declarations declarations) {}

    Unit(Member.Source module, Path objectFolder, FrontEnd frontEnd, ModuleStore store) {
        source = module.file();
        name = module.name();
        key = frontEnd.key ^ Checksums.of(name);
        this.frontEnd = frontEnd;
        this.store = store;
        diagnostics = new Diagnostics(frontEnd.isPedantic() && !BundledLibrary.holds(source));
        size = source.toFile().length();
        storedFile = ModuleStore.fileFor(source, objectFolder, frontEnd.debug);
    }

    /** Takes the stored module, if its files are unchanged. */
    void load() {
        StoredModule stored = store.find(storedFile, key);
        current = stored != null && stored.inputs.areCurrent(frontEnd.sources) ? stored : null;
    }

    /** Drops the stored module if a name that it relies on has come to mean something else. */
    void check(GlobalSymbols symbols) {
        if (current != null && !current.code().isCurrent(symbols)) {
            current = null;
        }
    }

    boolean isCurrent() {
        return current != null;
    }

    boolean wasCompiled() {
        return wasCompiled;
    }

    Declarations declarations() {
        return current != null ? current.declarations() : parse().declarations();
    }

    private Parsed parse() {
        if (parsed == null) {
            Inputs inputs = new Inputs();
            ModuleSource module = frontEnd.parse(source, name, inputs, diagnostics);
            parsed = new Parsed(inputs, module, Declarations.of(module.unit()));
        }
        return parsed;
    }

    void compile(GlobalSymbols symbols) {
        Parsed module = parse();
        parsed = null;
        wasCompiled = true;
        ObjectModule code = ModuleCompiler.compile(module.source(), symbols, diagnostics);
        if (!diagnostics.hasErrors()) {
            current = new StoredModule(key, module.inputs(), diagnostics.all(), module.declarations(), code);
            store.put(storedFile, current);
        }
    }

    /** Puts the likely cause of the module's errors in their place. */
    void explainErrors() {
        explained = frontEnd.explain(source, diagnostics.all());
    }

    List<Diagnostic> messages() {
        if (explained != null) {
            return explained;
        }
        return current != null && !diagnostics.hasErrors() ? current.warnings : diagnostics.all();
    }

    /** Only for a module that is current. */
    StoredModule stored() {
        return Objects.requireNonNull(current);
    }
}
