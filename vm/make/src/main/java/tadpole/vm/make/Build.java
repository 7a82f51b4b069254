package tadpole.vm.make;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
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
import tadpole.vm.disk.FileErrors;
import tadpole.vm.disk.SafeFiles;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.Image;
import tadpole.vm.image.ImageWriter;
import tadpole.vm.make.BuildResult.Outcome;
import tadpole.vm.make.incremental.FrontEnd;
import tadpole.vm.make.incremental.InternalErrors;
import tadpole.vm.make.incremental.LinkRecord;
import tadpole.vm.make.incremental.ModuleStore;
import tadpole.vm.make.incremental.Modules;
import tadpole.vm.make.project.Options;
import tadpole.vm.make.project.Project;
import tadpole.vm.make.resource.ResourceFiles;
import tadpole.vm.make.resource.UnreadableResource;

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
    private Outcome outcome = Outcome.FAILED;

    Build(Project project, BuildMode mode, BuildListener listener, ModuleStore store, boolean recompileAll) {
        this.project = project;
        this.listener = listener;
        this.store = store;
        this.recompileAll = recompileAll;
        options = project.options();
        destination = Destination.of(project, mode);
        progress = new Progress(listener);
        frontEnd = new FrontEnd(project, destination.debug(), start, diagnostics);
        modules = new Modules(project.modules(), destination.objectFolder(), frontEnd, store);
        linkRecord = new LinkRecord(destination.image(), destination.objectFolder());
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
        BuildCache.of(project).pruneOthers();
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
        Path stringFile = options.stringFile();
        if (stringFile != null && !hasFailed()) {
            String strings = new Listings(project.sources(), frontEnd, new Diagnostics()).strings();
            write(stringFile, out -> out.write(strings.getBytes(StandardCharsets.UTF_8)));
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
            if (!hasFailed() && write(destination.image(), out -> ImageWriter.write(image, out))) {
                linkRecord.save(stamp, diagnostics.all());
            }
        } catch (FormatException e) {
            diagnostics.error(SourceRange.NONE, "the program does not fit in an image: " + e.getMessage());
        }
    }

    private ResourceFiles resources(Diagnostics problems) {
        return new ResourceFiles(
                project.resources(), project.image(), destination.workingFolder(), destination.debug(), problems);
    }

    private String stamp(ResourceFiles resources) {
        return modules.stamp() + resources.stamp() + destination.preinit();
    }

    private boolean isInput(Path file) {
        return file.equals(project.file()) || project.sources().contains(file);
    }

    private boolean write(Path file, SafeFiles.Contents contents) {
        SourceRange place = SourceRange.wholeFile(file.toString());
        if (isInput(file)) {
            diagnostics.error(place, "this is one of the project's sources, so the build cannot write to it");
            return false;
        }
        try {
            SafeFiles.replace(file, contents);
            return true;
        } catch (UnreadableResource e) {
            diagnostics.error(SourceRange.wholeFile(e.getFile()), "cannot read this resource: " + e.getReason());
            return false;
        } catch (IOException e) {
            diagnostics.error(place, "cannot write this file: " + FileErrors.describe(e));
            return false;
        }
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
        files.add(destination.image());
        for (Path file : files) {
            try {
                if (Files.isRegularFile(file) && !isInput(file)) {
                    Files.delete(file);
                }
            } catch (IOException e) {
                diagnostics.error(
                        SourceRange.wholeFile(file.toString()), "cannot delete this file: " + FileErrors.describe(e));
            }
        }
    }

    private boolean hasFailed() {
        return result().outcome() == Outcome.FAILED;
    }

    BuildResult result() {
        List<Diagnostic> all = new ArrayList<>(modules.diagnostics());
        all.addAll(diagnostics.all());
        var report = new Report(options, frontEnd);
        report.addProblems(project.problems());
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
