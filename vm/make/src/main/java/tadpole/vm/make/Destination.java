package tadpole.vm.make;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.disk.Folders;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.Member;
import tadpole.vm.make.project.Project;
import tadpole.vm.make.resource.ResourceFiles;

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
    /** Also begins the names of its variants, such as adv3LiteWeb.tl. */
    private static final String ADV3LITE = "adv3Lite";

    static Destination of(Project project, BuildMode mode) {
        boolean isForDebugger = mode == BuildMode.DEBUG || mode == BuildMode.DEBUG_WITHOUT_PREINIT;
        boolean debug = isForDebugger
                || (mode == BuildMode.AS_CONFIGURED && project.options().debug());
        boolean preinit = project.options().runsPreinit(debug)
                && mode != BuildMode.DEBUG_WITHOUT_PREINIT
                && !(mode == BuildMode.DEBUG && isBetterWithoutPreinit(project));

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

    /**
     * adv3Lite puts its names, pronouns and verbs together in preinit, and a debugger can trace them only if that is part
     * of the run. But a resource that is not there yet may be one that preinit has to make for the build.
     */
    private static boolean isBetterWithoutPreinit(Project project) {
        return hasAdv3Lite(project.members()) && project.resources().stream().noneMatch(ResourceFiles::isAwaited);
    }

    private static boolean hasAdv3Lite(List<Member> members) {
        return members.stream()
                .anyMatch(member -> member instanceof Member.Library library
                        && (FileNames.nameOf(library.file()).regionMatches(true, 0, ADV3LITE, 0, ADV3LITE.length())
                                || hasAdv3Lite(library.members())));
    }
}
