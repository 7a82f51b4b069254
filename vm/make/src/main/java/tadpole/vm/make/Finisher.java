package tadpole.vm.make;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.link.Linker;
import tadpole.vm.compiler.module.GlobalSymbols;
import tadpole.vm.compiler.module.ObjectModule;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.image.DebugInfo;
import tadpole.vm.image.Image;
import tadpole.vm.image.Resource;
import tadpole.vm.make.preinit.DivertedFiles;
import tadpole.vm.make.preinit.Preinitializer;
import tadpole.vm.make.project.Project;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.host.HostFiles;
import tadpole.vm.runtime.host.LocalFiles;

/** Takes compiled modules through linking and preinit. */
record Finisher(
        Project project, Destination destination, Progress progress, BuildListener listener, Diagnostics diagnostics) {

    /** Null after errors. */
    @Nullable
    Image program(List<ObjectModule> code, GlobalSymbols symbols, LocalDateTime start) {
        progress.linking(destination.image());
        var naming = new ImageSources(project.sourceNames(), project.ownership(), destination.image());
        Image linked = Linker.link(code, symbols, timestamp(start), naming, diagnostics);
        if (linked == null || !hasWorkingFolder()) {
            return null;
        } else if (!destination.preinit()) {
            return linked;
        }
        progress.preinitializing(destination.image());
        var options = new VmOptions(destination.image());
        options.workingFolder = destination.workingFolder();
        options.resourceFolder = project.folder();
        options.readSafety = 0;
        options.compiler = new OnDemandCompiler();
        HostFiles files = filesForPreinit();
        return files == null
                ? null
                : new Preinitializer(linked, options, files, listener::preinitOutput, listener::isCancelled)
                        .run(diagnostics);
    }

    private @Nullable HostFiles filesForPreinit() {
        Path diversion = destination.preinitFolder();
        if (diversion == null) {
            return new LocalFiles();
        }
        try {
            return new DivertedFiles(destination.workingFolder(), diversion);
        } catch (IOException e) {
            diagnostics.error(SourceRange.NONE, FileErrors.cannotWrite(diversion, e));
            return null;
        }
    }

    private boolean hasWorkingFolder() {
        try {
            if (!Files.isDirectory(destination.workingFolder())) {
                Files.createDirectories(destination.workingFolder());
            }
            return true;
        } catch (IOException e) {
            diagnostics.error(
                    SourceRange.wholeFile(destination.workingFolder().toString()),
                    "cannot create this folder: " + FileErrors.describe(e));
            return false;
        }
    }

    /** As C's {@code asctime} has it, which is always 24 characters. DateTimeFormatter takes long to load. */
    private static String timestamp(LocalDateTime time) {
        return abbreviated(time.getDayOfWeek().name()) + " "
                + abbreviated(time.getMonth().name()) + " "
                + twoDigits(time.getDayOfMonth()) + " " + twoDigits(time.getHour()) + ":" + twoDigits(time.getMinute())
                + ":" + twoDigits(time.getSecond()) + " " + time.getYear();
    }

    private static String abbreviated(String name) {
        return name.charAt(0) + name.substring(1, 3).toLowerCase(Locale.ROOT);
    }

    private static String twoDigits(int number) {
        return String.valueOf(100 + number).substring(1);
    }

    /** Adds the resources. A release loses the symbols, which it had only for preinit. */
    static Image complete(Image program, List<Resource> resources, boolean debug) {
        return new Image(
                program.timestamp(),
                program.entryPoint(),
                program.sizes(),
                program.code(),
                program.constants(),
                program.classes(),
                program.functionSets(),
                program.objects(),
                program.exports(),
                program.initializers(),
                resources,
                debug ? program.debug() : DebugInfo.NONE);
    }
}
