package tadpole.ui.build;

import java.nio.file.Path;
import java.util.Objects;
import tadpole.debugger.Launch;
import tadpole.ui.session.BuildStamp;
import tadpole.vm.make.project.FileNames;

/**
 * An image that is ready to run.
 *
 * @param stamp its {@link BuildStamp}
 */
public record GameImage(Launch launch, String stamp) {
    public Path resourceFolder() {
        return Objects.requireNonNullElse(launch.resourceFolder(), FileNames.folderOf(launch.image()));
    }

    public Path workingFolder() {
        return Objects.requireNonNullElse(launch.folder(), FileNames.folderOf(launch.image()));
    }
}
