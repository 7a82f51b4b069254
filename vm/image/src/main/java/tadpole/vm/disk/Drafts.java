package tadpole.vm.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The files that {@link SafeFiles} writes before it moves them into place. */
public final class Drafts {
    private static final String DRAFT = ".tmp";

    /** The drafts of Tadpole 0.1, which were not locked, so that only their age shows that they are abandoned. */
    private static final String UNLOCKED_DRAFT =
            "\\.tadpole-([0-9a-f]{13,16}|[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12})";

    private static final long UNLOCKED_DRAFT_MILLIS = 60 * 60 * 1000;

    private Drafts() {}

    static Claim claimFor(Path file, @Nullable Path model) throws IOException {
        Path folder = file.resolveSibling("");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        return Claim.create(folder, DRAFT, model);
    }

    /** Deletes the drafts that processes left in a folder when they were killed. */
    public static void sweep(Path folder) {
        for (Path file : Claim.candidatesIn(folder)) {
            if (String.valueOf(file.getFileName()).matches(UNLOCKED_DRAFT)) {
                deleteIfOld(file);
            } else {
                Claim.deleteIfAbandoned(file, DRAFT, draft -> {});
            }
        }
    }

    private static void deleteIfOld(Path file) {
        try {
            if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    && System.currentTimeMillis()
                                    - Files.getLastModifiedTime(file).toMillis()
                            > UNLOCKED_DRAFT_MILLIS) {
                Files.delete(file);
            }
        } catch (IOException notOursToDelete) {
            // Sweeping only saves room, so it never fails the work that prompted it.
        }
    }
}
