package tadpole.ui.welcome;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import tadpole.vm.make.project.FileNames;

/**
 * A project that comes with Tadpole.
 *
 * @param description the comment on the first line of its project file
 */
record Sample(Path project, String description) {
    /** The main sample, and then those in the folders beside its own. Uses the disk. */
    static List<Sample> around(Path main) throws IOException {
        List<Sample> samples = new ArrayList<>();
        try (Stream<Path> folders = Files.list(FileNames.folderOf(FileNames.folderOf(main)))) {
            for (Path folder : folders.sorted().toList()) {
                Path project = folder.resolve(FileNames.nameOf(folder) + ".t3m");
                if (Files.isRegularFile(project)) {
                    String first = Files.readString(project).lines().findFirst().orElse("");
                    samples.add(new Sample(
                            project, first.startsWith("#") ? first.substring(1).strip() : ""));
                }
            }
        }
        samples.sort(Comparator.comparing(sample -> !sample.project().equals(main)));
        return samples;
    }
}
