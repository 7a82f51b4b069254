package tadpole.vm.make;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import tadpole.vm.disk.Folders;
import tadpole.vm.make.incremental.Checksums;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.Project;

/** One project's folder in the cache. Its modification time is when the project was last built. */
record BuildCache(Path folder) {
    private static final Duration KEPT_FOR = Duration.ofDays(30);

    static BuildCache of(Project project) {
        // The image's path tells apart projects that share a folder.
        Path image = project.image();
        return new BuildCache(project.environment()
                .cacheFolder()
                .resolve("builds")
                .resolve(FileNames.stemOf(image) + "-" + Checksums.shortName(image.toString())));
    }

    Path objectFolder() {
        return folder.resolve("obj");
    }

    Path imageFolder(boolean debug) {
        return folder.resolve(debug ? "debug" : "release");
    }

    Path preinitFolder() {
        return folder.resolve("preinit");
    }

    /** Holds a read-only project's saved games, which no build can make again, so it is never pruned. */
    Path workingFolder() {
        return folder.resolve("files");
    }

    /** Marks this project as in use, and deletes what was built for those that have long been idle. */
    void pruneOthers() {
        Instant now = Instant.now();
        try (Stream<Path> projects = Files.list(FileNames.folderOf(folder))) {
            for (Path project : projects.toList()) {
                if (project.equals(folder)) {
                    Files.setLastModifiedTime(folder, FileTime.from(now));
                } else {
                    new BuildCache(project).pruneIfIdleSince(now.minus(KEPT_FOR));
                }
            }
        } catch (IOException | UncheckedIOException noCacheYet) {
            // Pruning only saves room, so it never fails a build.
        }
    }

    private void pruneIfIdleSince(Instant time) {
        try {
            if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                    && Files.getLastModifiedTime(folder).toInstant().isBefore(time)) {
                for (Path built : List.of(objectFolder(), imageFolder(true), imageFolder(false), preinitFolder())) {
                    Folders.deleteTree(built);
                }
                if (Files.notExists(workingFolder(), LinkOption.NOFOLLOW_LINKS)) {
                    Files.delete(folder);
                }
            }
        } catch (IOException | UncheckedIOException inUse) {
            // A later build tries again.
        }
    }
}
