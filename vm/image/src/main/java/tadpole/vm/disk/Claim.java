package tadpole.vm.disk;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A temporary file that is locked for as long as it is in use. The system drops the lock when a process dies, so the
 * lock tells a leftover from a file in use, even across containers and machines, where a process number would not.
 */
record Claim(Path file, FileChannel channel) implements Closeable {
    static final String PREFIX = ".tadpole-";

    private static final int DIGITS = 16;
    private static final int MOST_TRIES = 5;

    /** Windows keeps readers out of a locked range, so the range is one that no file reaches. */
    private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

    /** A process must know its own files by name: merely opening and closing one would release its lock. */
    private static final String OWN_PREFIX = PREFIX + randomDigits() + "-";

    /** What is to go with a claim that has been abandoned. */
    @FunctionalInterface
    interface Belongings {
        void delete(Path claim) throws IOException;
    }

    /** The new file is empty. With a model it has that file's attributes, in whatever form this system keeps them. */
    static Claim create(Path folder, String suffix, @Nullable Path model) throws IOException {
        for (int tries = 1; ; tries++) {
            // Files.createTempFile would start a secure generator, which is slow, and make the file private.
            Path file = folder.resolve(OWN_PREFIX + randomDigits() + suffix);
            try {
                return open(file, model);
            } catch (NoSuchFileException sweptBeforeItWasLocked) {
                if (tries == MOST_TRIES) {
                    throw sweptBeforeItWasLocked;
                }
            }
        }
    }

    private static Claim open(Path file, @Nullable Path model) throws IOException {
        if (model != null) {
            Files.copy(model, file, StandardCopyOption.COPY_ATTRIBUTES);
        }
        var opening = model == null ? StandardOpenOption.CREATE_NEW : StandardOpenOption.TRUNCATE_EXISTING;
        var claim = new Claim(file, FileChannel.open(file, opening, StandardOpenOption.WRITE));
        if (claim.lock() && Files.exists(file)) {
            return claim;
        }
        claim.close();
        throw new NoSuchFileException(file.toString());
    }

    private boolean lock() {
        try {
            return channel.tryLock(LOCKED_BYTE, 1, false) != null;
        } catch (IOException diskHasNoLocks) {
            // Then no sweep can lock the file either, and so none takes it.
            return true;
        }
    }

    /** Deletes the file, unless it has been moved. */
    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(file);
        }
    }

    /** The files in a folder whose names begin as those of Tadpole's temporary files do, apart from this process's. */
    static List<Path> candidatesIn(Path folder) {
        List<Path> files = new ArrayList<>();
        String[] names = folder.toFile().list();
        for (int i = 0; names != null && i < names.length; i++) {
            if (names[i].startsWith(PREFIX) && !names[i].startsWith(OWN_PREFIX)) {
                files.add(folder.resolve(names[i]));
            }
        }
        return files;
    }

    /** Deletes a file if it is a claim with this suffix and its process has gone. */
    static void deleteIfAbandoned(Path file, String suffix, Belongings belongings) {
        String pattern = "\\" + PREFIX + "[0-9a-f]{" + DIGITS + "}-[0-9a-f]{" + DIGITS + "}\\" + suffix;
        if (!String.valueOf(file.getFileName()).matches(pattern)
                || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        // Two threads that swept at once would trip over each other's locks.
        synchronized (Claim.class) {
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
                if (channel.tryLock(LOCKED_BYTE, 1, false) != null) {
                    belongings.delete(file);
                    Files.delete(file);
                }
            } catch (IOException notOursToDelete) {
                // Sweeping only saves room, so it never fails the work that prompted it.
            }
        }
    }

    private static String randomDigits() {
        return Long.toHexString(ThreadLocalRandom.current().nextLong() | Long.MIN_VALUE);
    }
}
