package tadpole.vm.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;

/** A private temporary folder. It goes when it is closed or the process ends, or, after a kill, when the next is made. */
public final class ScratchFolder implements AutoCloseable {
    private static final String LOCK = ".lock";

    private final Claim claim;
    private final Thread atExit = new Thread(this::delete, "scratch folder");

    private ScratchFolder(Claim claim) {
        this.claim = claim;
    }

    /** The system's temporary folder. */
    public static Path parent() {
        return Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
    }

    public static ScratchFolder create() throws IOException {
        return createIn(parent());
    }

    static ScratchFolder createIn(Path parent) throws IOException {
        var scratch = new ScratchFolder(Claim.create(parent, LOCK, null));
        try {
            sweep(parent, Files.getOwner(scratch.claim.file()));
            if (parent.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.createDirectory(
                        scratch.path(),
                        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            } else {
                Files.createDirectory(scratch.path());
            }
        } catch (IOException e) {
            scratch.claim.close();
            throw e;
        }
        Runtime.getRuntime().addShutdownHook(scratch.atExit);
        return scratch;
    }

    private static void sweep(Path parent, UserPrincipal user) {
        for (Path file : Claim.candidatesIn(parent)) {
            Claim.deleteIfAbandoned(file, LOCK, lock -> {
                Path folder = folderOf(lock);
                if (Files.exists(folder)
                        && !Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(user)) {
                    throw new IOException("it is another user's");
                }
                Folders.deleteTree(folder);
            });
        }
    }

    private static Path folderOf(Path lock) {
        String name = String.valueOf(lock.getFileName());
        return lock.resolveSibling(name.substring(1, name.length() - LOCK.length()));
    }

    public Path path() {
        return folderOf(claim.file());
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
            delete();
        } catch (IllegalStateException exiting) {
            // The hook is already at work.
        }
    }

    private void delete() {
        try {
            Folders.deleteTree(path());
            claim.close();
        } catch (IOException inUse) {
            // The claim stays, so that a later process tries again.
        }
    }
}
