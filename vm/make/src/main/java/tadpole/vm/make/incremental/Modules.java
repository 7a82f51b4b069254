package tadpole.vm.make.incremental;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.module.Declarations;
import tadpole.vm.compiler.module.GlobalSymbols;
import tadpole.vm.compiler.module.ObjectModule;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.make.project.Member;

/** The modules of one build. */
public final class Modules {
    /** Hears of each module that is started, on the thread that does it. It may throw CancellationException. */
    public interface Observer {
        /** A file is about to be read, or looked for. */
        void consulting(Path file);

        void parsing(Path source, int count);

        void compiling(Path source, int count);
    }

    private final List<Unit> units = new ArrayList<>();

    /** A large module that came last would leave the other processors idle. */
    private final List<Unit> largestFirst;

    public Modules(List<Member.Source> sources, Path objectFolder, FrontEnd frontEnd, ModuleStore store) {
        for (Member.Source source : sources) {
            units.add(new Unit(source, objectFolder, frontEnd, store));
        }
        largestFirst = new ArrayList<>(units);
        largestFirst.sort((first, second) -> Long.compare(second.size, first.size));
    }

    /** Takes up the stored modules whose files are unchanged, and returns whether that is all of them. */
    public boolean load() {
        forEach(largestFirst, Unit::load);
        return stale().isEmpty();
    }

    /** Compiles what is not current. Returns null after errors; clashes between modules go to {@code diagnostics}. */
    public @Nullable GlobalSymbols compile(Observer observer, Diagnostics diagnostics) {
        int changed = stale().size();
        forEach(largestFirst, unit -> {
            if (!unit.isCurrent()) {
                observer.parsing(unit.source, changed);
            }
            unit.declarations();
        });
        // A syntax error can hide a definition, and every use of that would be reported as well.
        if (hasErrors()) {
            explainErrors();
            return null;
        }
        List<Declarations> declarations = new ArrayList<>();
        for (Unit unit : units) {
            declarations.add(unit.declarations());
        }
        GlobalSymbols symbols = GlobalSymbols.merge(declarations, diagnostics);
        forEach(largestFirst, unit -> unit.check(symbols));
        List<Unit> stale = stale();
        forEach(stale, unit -> {
            observer.compiling(unit.source, stale.size());
            unit.compile(symbols);
        });
        explainErrors();
        return hasErrors() || diagnostics.hasErrors() ? null : symbols;
    }

    private void explainErrors() {
        List<Unit> failed = new ArrayList<>();
        for (Unit unit : units) {
            if (unit.diagnostics.hasErrors()) {
                failed.add(unit);
            }
        }
        if (!failed.isEmpty()) {
            forEach(failed, Unit::explainErrors);
        }
    }

    private static void forEach(List<Unit> chosen, Consumer<Unit> work) {
        Workers.forEach(chosen, unit -> {
            try {
                work.accept(unit);
            } catch (CancellationException cancelled) {
                throw cancelled;
            } catch (RuntimeException | StackOverflowError failure) {
                unit.diagnostics.error(SourceRange.wholeFile(unit.source.toString()), InternalErrors.describe(failure));
            }
        });
    }

    private List<Unit> stale() {
        List<Unit> stale = new ArrayList<>(largestFirst);
        stale.removeIf(Unit::isCurrent);
        return stale;
    }

    private boolean hasErrors() {
        for (Unit unit : units) {
            if (unit.diagnostics.hasErrors()) {
                return true;
            }
        }
        return false;
    }

    /** In link order. Only for when every module is current. */
    public List<ObjectModule> code() {
        List<ObjectModule> code = new ArrayList<>();
        for (Unit unit : units) {
            code.add(unit.stored().code());
        }
        return code;
    }

    /** Text that differs if any option or source file does. Only for when every module is current. */
    public String stamp() {
        StringBuilder stamp = new StringBuilder();
        for (Unit unit : units) {
            stamp.append(unit.stored().key).append('\n');
            unit.stored().inputs.appendStamp(stamp);
        }
        return stamp.toString();
    }

    public List<Diagnostic> diagnostics() {
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (Unit unit : units) {
            diagnostics.addAll(unit.messages());
        }
        return diagnostics;
    }

    public List<Path> compiled() {
        List<Path> compiled = new ArrayList<>();
        for (Unit unit : units) {
            if (unit.wasCompiled()) {
                compiled.add(unit.source);
            }
        }
        return compiled;
    }
}
