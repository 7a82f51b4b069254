package tadpole.vm.make;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import tadpole.vm.disk.Folders;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.Project;

/**
 * What kind of image a build makes, and where its files go. Those of a debugger's or a test's build are all in the cache.
 *
 * @param preinitFolder takes what preinit writes, if that must not reach the working folder
 */
record Destination(
        boolean debug,
        boolean preinit,
        Path image,
        boolean imageIsCached,
        @Nullable Path stringFile,
        Path objectFolder,
        Path workingFolder,
        @Nullable Path preinitFolder) {

    static Destination of(Project project, BuildMode mode) {
        boolean isForDebugger = mode == BuildMode.DEBUG || mode == BuildMode.DEBUG_WITHOUT_PREINIT;
        boolean debug = isForDebugger
                || (mode == BuildMode.AS_CONFIGURED && project.options().debug());
        boolean preinit =
                mode != BuildMode.DEBUG_WITHOUT_PREINIT && project.options().runsPreinit(debug);

        Path own = project.image();
        BuildCache cache = BuildCache.of(project);
        boolean usesOwnImage =
                mode == BuildMode.AS_CONFIGURED || (!isForDebugger && Folders.canWriteIn(FileNames.folderOf(own)));
        Path objects = project.options().objectFolder();
        return new Destination(
                debug,
                preinit,
                usesOwnImage ? own : cache.imageFolder(debug).resolve(FileNames.nameOf(own)),
                !usesOwnImage,
                isForDebugger ? null : project.options().stringFile(),
                objects != null && !isForDebugger && Folders.canWriteIn(objects) ? objects : cache.objectFolder(),
                Folders.canWriteIn(project.folder()) ? project.folder() : cache.workingFolder(),
                isForDebugger && preinit ? cache.preinitFolder() : null);
    }
}
