package tadpole.vm.disk;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** Replaces files so that a crash, a full disk or another process meets the old contents or the new, never a part. */
public final class SafeFiles {
    /** As many as Linux follows before it reports a loop. */
    private static final int MOST_LINKS = 40;

    /** Copying the old file is the only way to keep all of its attributes, but takes too long for a large one. */
    private static final long LARGEST_MODEL = 1 << 20;

    /** Writes the new contents of a file. */
    @FunctionalInterface
    public interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeFiles() {}

    /** See {@link #replace(Path, Contents)}. */
    public static void replace(Path file, byte[] contents) throws IOException {
        replace(file, out -> out.write(contents));
    }

    /**
     * Writes through symbolic links, keeps the file's permissions, refuses a read-only file, and waits until the disk
     * has the contents. Creates the file's folder too, and sweeps it.
     */
    public static void replace(Path file, Contents contents) throws IOException {
        if (isStream(file)) {
            try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
                contents.writeTo(out);
            }
        } else {
            replaceDurably(behindLinks(file), contents);
        }
    }

    /** For a name that the user did not choose: a link there is itself replaced, since it might lead to any file. */
    public static void replaceWithoutFollowing(Path file, byte[] contents) throws IOException {
        replaceDurably(file.toAbsolutePath(), out -> out.write(contents));
    }

    /** For a file that Tadpole can make again: does not follow a link, wait for the disk, or sweep. */
    public static void replaceCached(Path file, byte[] contents) throws IOException {
        replaceCached(file, out -> out.write(contents));
    }

    /** See {@link #replaceCached(Path, byte[])}. */
    public static void replaceCached(Path file, Contents contents) throws IOException {
        try (Claim draft = Drafts.claimFor(file.toAbsolutePath(), null)) {
            contents.writeTo(Channels.newOutputStream(draft.channel()));
            moveOver(draft.file(), file);
        }
    }

    /** Whether a name stands for something to write into and never to replace, such as {@code /dev/null}. */
    public static boolean isStream(Path file) {
        return (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file))
                || file.startsWith("/dev/fd")
                || file.startsWith("/dev/stdout")
                || file.startsWith("/dev/stderr");
    }

    private static void replaceDurably(Path file, Contents contents) throws IOException {
        boolean exists = Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
        if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        } else if (exists && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        Drafts.sweep(file.resolveSibling(""));
        boolean isModel = exists && Files.size(file) <= LARGEST_MODEL;
        try (Claim draft = Drafts.claimFor(file, isModel ? file : null)) {
            if (exists && !isModel) {
                copyPermissions(file, draft.file());
            }
            contents.writeTo(Channels.newOutputStream(draft.channel()));
            draft.channel().force(true);
            moveOver(draft.file(), file);
        }
    }

    private static void copyPermissions(Path from, Path to) {
        PosixFileAttributeView posix = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        try {
            if (posix != null) {
                posix.setPermissions(Files.getPosixFilePermissions(from));
            }
        } catch (IOException diskHasNoPermissions) {
            // Then all of its files have the same ones.
        }
    }

    /** Windows does not replace a file that a running game has open, but does let it be renamed and deleted. */
    private static void moveOver(Path draft, Path file) throws IOException {
        try {
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (AccessDeniedException inUse) {
            if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                throw inUse;
            }
            // No sweep takes this name, since for a moment it is the only one that the old contents have.
            Path aside = Files.move(file, Path.of(draft + ".old"), StandardCopyOption.ATOMIC_MOVE);
            try {
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException failure) {
                Files.move(aside, file, StandardCopyOption.ATOMIC_MOVE);
                throw failure;
            }
            Files.delete(aside);
        }
    }

    /** Unlike {@link Path#toRealPath}, this also follows a link whose file has been deleted. */
    private static Path behindLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }
}
