package tadpole.vm.runtime.host;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tadpole.vm.disk.SafeFiles;
import tadpole.vm.disk.ScratchFolder;
import tadpole.vm.image.Extent;
import tadpole.vm.runtime.host.FileStatus.Kind;

/** The real file system. */
public final class LocalFiles implements HostFiles {
    /** As many as Linux follows before it reports a loop. */
    private static final int MOST_LINKS = 40;

    private static final int LARGEST_COPIED_SNAPSHOT = 1 << 20;

    /** So that a large file is held open once, however often a game opens it. By its path, size, time and identity. */
    private final Map<List<?>, Extent> heldOpen = new HashMap<>();

    private final Map<Integer, BufferedChannel> openFiles = new HashMap<>();
    private final @Nullable Path settingsFolder;
    private @Nullable ScratchFolder scratch;
    private int lastHandle;

    public LocalFiles() {
        this(null);
    }

    /** With a folder, games keep their shared settings there and not among the user's. */
    public LocalFiles(@Nullable Path settingsFolder) {
        this.settingsFolder = settingsFolder;
    }

    @Override
    public byte[] read(Path file) throws IOException {
        return Files.readAllBytes(file);
    }

    @Override
    public Extent snapshot(Path file) throws IOException {
        BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
        List<?> version = Arrays.asList(file, now.size(), now.lastModifiedTime(), now.fileKey());
        Extent contents = heldOpen.get(version);
        if (contents == null) {
            contents = Extent.ofFile(file, LARGEST_COPIED_SNAPSHOT);
            if (contents.size() > LARGEST_COPIED_SNAPSHOT) {
                heldOpen.put(version, contents);
            }
        }
        return contents;
    }

    @Override
    public void writeAtomically(Path file, byte[] contents) throws IOException {
        if (!Files.isDirectory(file.toAbsolutePath().resolveSibling(""))) {
            throw new NoSuchFileException(file.toString());
        }
        SafeFiles.replace(file, contents);
    }

    @Override
    public int open(Path file, Opening opening) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        }
        BufferedChannel channel = new BufferedChannel(
                switch (opening) {
                    case READ -> Files.newByteChannel(file, READ);
                    case REPLACE -> Files.newByteChannel(file, READ, WRITE, CREATE, TRUNCATE_EXISTING);
                    case UPDATE -> Files.newByteChannel(file, READ, WRITE, CREATE);
                });
        openFiles.put(++lastHandle, channel);
        return lastHandle;
    }

    private BufferedChannel channel(int handle) throws IOException {
        BufferedChannel channel = openFiles.get(handle);
        if (channel == null) {
            throw new IOException("the file is closed");
        }
        return channel;
    }

    @Override
    public byte[] readAt(int handle, long position, int count) throws IOException {
        return channel(handle).read(position, count);
    }

    @Override
    public void writeAt(int handle, long position, byte[] bytes) throws IOException {
        channel(handle).write(position, bytes);
    }

    @Override
    public long size(int handle) throws IOException {
        return channel(handle).size();
    }

    @Override
    public void flush(int handle) throws IOException {
        channel(handle).flush();
    }

    @Override
    public void close(int handle) throws IOException {
        BufferedChannel channel = openFiles.remove(handle);
        if (channel != null) {
            channel.close();
        }
    }

    @Override
    public @Nullable FileStatus status(Path file, boolean followLinks) {
        LinkOption[] links = followLinks ? new LinkOption[0] : new LinkOption[] {LinkOption.NOFOLLOW_LINKS};
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class, links);
            return new FileStatus(
                    kindOf(file, attributes),
                    attributes.size(),
                    attributes.creationTime().toInstant(),
                    attributes.lastModifiedTime().toInstant(),
                    attributes.lastAccessTime().toInstant(),
                    attributes.isSymbolicLink() ? Files.readSymbolicLink(file).toString() : null,
                    Files.isHidden(file),
                    Files.isReadable(file),
                    Files.isWritable(file));
        } catch (IOException e) {
            return null;
        }
    }

    private static Kind kindOf(Path file, BasicFileAttributes attributes) throws IOException {
        if (attributes.isSymbolicLink()) {
            return Kind.LINK;
        } else if (attributes.isDirectory()) {
            return Kind.FOLDER;
        } else if (attributes.isRegularFile()) {
            return Kind.FILE;
        } else if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            return Kind.OTHER;
        }
        // The file type field of a POSIX mode.
        return switch ((Integer) Files.getAttribute(file, "unix:mode") >> 12 & 0xF) {
            case 1 -> Kind.PIPE;
            case 2 -> Kind.CHARACTER_DEVICE;
            case 6 -> Kind.BLOCK_DEVICE;
            case 12 -> Kind.SOCKET;
            default -> Kind.OTHER;
        };
    }

    @Override
    public List<String> list(Path folder) throws IOException {
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                names.add(String.valueOf(entry.getFileName()));
            }
        } catch (DirectoryIteratorException e) {
            throw new IOException(e);
        }
        names.sort(null);
        return List.copyOf(names);
    }

    @Override
    public void delete(Path file) throws IOException {
        Files.delete(file);
    }

    @Override
    public void rename(Path file, Path target) throws IOException {
        Files.move(file, target);
    }

    @Override
    public void createFolder(Path folder, boolean withParents) throws IOException {
        Path parent = folder.getParent();
        if (withParents && parent != null) {
            Files.createDirectories(parent);
        }
        Files.createDirectory(folder);
    }

    @Override
    public Path realPath(Path file) throws IOException {
        return realPath(file.toAbsolutePath(), 0);
    }

    /** Goes name by name, because {@link Path#toRealPath} gives up at a missing file or a dangling link. */
    private static Path realPath(Path file, int linksFollowed) throws IOException {
        if (linksFollowed > MOST_LINKS) {
            throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
        }
        Path real = file.getRoot();
        for (Path name : file) {
            real = real.resolve(name).normalize();
            if (Files.exists(real)) {
                real = real.toRealPath();
            } else if (Files.isSymbolicLink(real)) {
                real = realPath(real.resolveSibling(Files.readSymbolicLink(real)), linksFollowed + 1);
            }
        }
        return real;
    }

    @Override
    public List<Path> roots() {
        List<Path> roots = new ArrayList<>();
        FileSystems.getDefault().getRootDirectories().forEach(roots::add);
        return List.copyOf(roots);
    }

    @Override
    public Path temporaryName() {
        String name = "tadpole-" + UUID.randomUUID();
        try {
            if (scratch == null) {
                scratch = ScratchFolder.create();
            }
            return scratch.path().resolve(name);
        } catch (IOException unwritable) {
            // The game learns of that when it opens the file.
            return ScratchFolder.parent().resolve(name);
        }
    }

    @Override
    public Path settingsFolder() {
        if (settingsFolder != null) {
            return settingsFolder;
        }
        for (String variable : List.of("XDG_CONFIG_HOME", "APPDATA")) {
            String folder = System.getenv(variable);
            if (folder != null && !folder.isEmpty()) {
                return Path.of(folder, "tadpole");
            }
        }
        return Path.of(System.getProperty("user.home"), ".config", "tadpole");
    }
}
