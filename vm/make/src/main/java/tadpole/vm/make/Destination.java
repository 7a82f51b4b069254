package tadpole.vm.make;

import java.nio.file.Path;
import tadpole.vm.make.incremental.Checksums;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.Project;
import tadpole.vm.make.project.SafeFiles;

/** What kind of image a build makes, and where its files go. */
record Destination(boolean debug, boolean preinit, Path image, Path objectFolder, Path workingFolder) {
    static Destination of(Project project, BuildMode mode) {
        boolean isForDebugger = mode == BuildMode.DEBUG || mode == BuildMode.DEBUG_WITHOUT_PREINIT;
        boolean debug = isForDebugger
                || (mode == BuildMode.AS_CONFIGURED && project.options().debug());
        boolean preinit =
                mode != BuildMode.DEBUG_WITHOUT_PREINIT && project.options().runsPreinit(debug);

        // The image's path tells apart projects that share a folder.
        Path own = project.image();
        Path cache = project.environment()
                .cacheFolder()
                .resolve("builds")
                .resolve(FileNames.stemOf(own) + "-" + Checksums.shortName(own.toString()));
        boolean usesOwnImage =
                mode == BuildMode.AS_CONFIGURED || (!isForDebugger && SafeFiles.canWriteIn(FileNames.folderOf(own)));
        Path objects = project.options().objectFolder();
        return new Destination(
                debug,
                preinit,
                usesOwnImage ? own : cache.resolve(debug ? "debug" : "release").resolve(FileNames.nameOf(own)),
                objects != null && !isForDebugger && SafeFiles.canWriteIn(objects) ? objects : cache.resolve("obj"),
                SafeFiles.canWriteIn(project.folder()) ? project.folder() : cache.resolve("files"));
    }
}
