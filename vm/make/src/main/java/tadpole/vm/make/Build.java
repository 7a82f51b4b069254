package tadpole.vm.make;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.module.GlobalSymbols;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.Image;
import tadpole.vm.make.BuildResult.Outcome;
import tadpole.vm.make.incremental.FrontEnd;
import tadpole.vm.make.incremental.InternalErrors;
import tadpole.vm.make.incremental.LinkRecord;
import tadpole.vm.make.incremental.ModuleStore;
import tadpole.vm.make.incremental.Modules;
import tadpole.vm.make.project.Options;
import tadpole.vm.make.project.Project;
import tadpole.vm.make.resource.ResourceFiles;

/** One run of a builder. */
final class Build {
    private final Project project;
    private final Options options;
    private final Destination destination;
    private final BuildListener listener;
    private final Progress progress;
    private final ModuleStore store;
    private final boolean recompileAll;
    private final LocalDateTime start = LocalDateTime.now(ZoneId.systemDefault());

    /** Those that belong to no one module. */
    private final Diagnostics diagnostics = new Diagnostics();

    private final FrontEnd frontEnd;
    private final Modules modules;
    private final LinkRecord linkRecord;
    private final Outputs outputs;
    private Outcome outcome = Outcome.FAILED;

    Build(Project project, BuildMode mode, BuildListener listener, ModuleStore store, boolean recompileAll) {
        this.project = project;
        this.listener = listener;
        this.store = store;
        this.recompileAll = recompileAll;
        options = project.options();
        destination = Destination.of(project, mode);
        progress = new Progress(listener);
        frontEnd = new FrontEnd(project, destination.debug(), start, progress, diagnostics);
        modules = new Modules(project.modules(), destination.objectFolder(), frontEnd, store);
        linkRecord = new LinkRecord(destination.image(), destination.objectFolder());
        outputs = new Outputs(project, destination, diagnostics);
    }

    void run(Options.Goal goal) {
        if (project.hasErrors() || diagnostics.hasErrors()) {
            return;
        }
        try {
            outcome = Outcome.BUILT;
            var listings = new Listings(project.sources(), frontEnd, diagnostics);
            switch (goal) {
                case PREPROCESS -> listener.listing(listings.preprocessed());
                case LIST_INCLUDES -> listener.listing(listings.includes());
                case CLEAN -> clean();
                case COMPILE_ONLY -> compile(false);
                case IMAGE -> compile(true);
            }
        } catch (CancellationException cancelled) {
            outcome = Outcome.CANCELLED;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            diagnostics.error(SourceRange.NONE, InternalErrors.describe(failure));
        }
    }

    private void compile(boolean links) {
        Path stringFile = destination.stringFile();
        if ((links && !outputs.mayReplaceImage()) || (stringFile != null && !outputs.mayReplaceStrings(stringFile))) {
            return;
        }
        BuildCache.of(project).pruneOthers();
        outputs.sweep();
        store.keepInMemory(moduleFiles());
        boolean isUnchanged = !recompileAll && modules.load();
        if (links && isUnchanged && !options.relink() && imageIsCurrent()) {
            outcome = Outcome.UP_TO_DATE;
        } else {
            GlobalSymbols symbols = modules.compile(progress, diagnostics);
            if (links && symbols != null && !hasFailed()) {
                link(symbols);
            }
        }
        // Only a build that is to leave nothing but modules suffers more than a delay from losing them.
        String unsaved = store.takeFailure();
        if (unsaved != null && !links) {
            diagnostics.error(SourceRange.NONE, unsaved);
        }
        if (stringFile != null && !hasFailed()) {
            String strings = new Listings(project.sources(), frontEnd, new Diagnostics()).strings();
            outputs.writeStrings(stringFile, strings);
        }
    }

    private boolean imageIsCurrent() {
        Diagnostics missing = new Diagnostics();
        List<Diagnostic> warnings = linkRecord.warningsIfCurrent(stamp(resources(missing)));
        if (warnings == null || missing.hasErrors()) {
            return false;
        }
        diagnostics.addAll(warnings);
        return true;
    }

    private void link(GlobalSymbols symbols) {
        Image program = new Finisher(project, destination, progress, listener, diagnostics)
                .program(modules.code(), symbols, start);
        if (program == null) {
            return;
        }
        progress.writing(destination.image());
        ResourceFiles resources = resources(diagnostics);
        String stamp = stamp(resources);
        try {
            Image image = Finisher.complete(program, resources.load(), destination.debug());
            if (!hasFailed() && outputs.writeImage(image)) {
                linkRecord.save(stamp, diagnostics.all());
            }
        } catch (FormatException e) {
            diagnostics.error(SourceRange.NONE, "the program does not fit in an image: " + e.getMessage());
        }
    }

    private ResourceFiles resources(Diagnostics problems) {
        return new ResourceFiles(
                project.resources(),
                project.image(),
                destination.workingFolder(),
                destination.preinitFolder(),
                destination.debug(),
                problems);
    }

    private String stamp(ResourceFiles resources) {
        return modules.stamp() + resources.stamp() + destination.preinit();
    }

    private Set<Path> moduleFiles() {
        Set<Path> files = new HashSet<>();
        for (Path source : project.sources()) {
            files.add(ModuleStore.fileFor(source, destination.objectFolder(), true));
            files.add(ModuleStore.fileFor(source, destination.objectFolder(), false));
        }
        return files;
    }

    private void clean() {
        store.keepInMemory(Set.of());
        Set<Path> files = moduleFiles();
        files.add(linkRecord.file());
        outputs.clean(files);
    }

    private boolean hasFailed() {
        return result().outcome() == Outcome.FAILED;
    }

    BuildResult result() {
        List<Diagnostic> all = new ArrayList<>(modules.diagnostics());
        all.addAll(diagnostics.all());
        var report = new Report(options, frontEnd);
        report.add(project.problems());
        report.add(all);
        return new BuildResult(
                report.hasErrors() && outcome != Outcome.CANCELLED ? Outcome.FAILED : outcome,
                report.diagnostics(),
                destination.image(),
                destination.workingFolder(),
                project.folder(),
                modules.compiled());
    }
}
