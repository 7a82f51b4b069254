package tadpole.vm.make.preinit;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tadpole.vm.disk.Folders;
import tadpole.vm.image.Extent;
import tadpole.vm.runtime.host.FileStatus;
import tadpole.vm.runtime.host.HostFiles;
import tadpole.vm.runtime.host.LocalFiles;

/** Lets a program seem to change a folder, while all that it writes goes to another. */
public final class DivertedFiles implements HostFiles {
    private final HostFiles disk;
    private final Path folder;
    private final Path copies;

    /** The folder's files that the program has deleted or renamed. */
    private final Set<Path> hidden = new HashSet<>();

    /** Empties {@code copies}. The settings that games share are kept there too. */
    public DivertedFiles(Path folder, Path copies) throws IOException {
        Folders.deleteTree(copies);
        Files.createDirectories(copies);
        disk = new LocalFiles(copies.resolve(".settings"));
        this.folder = disk.realPath(folder);
        this.copies = copies;
    }

    /** File safety lets a program write nothing outside the folder but temporary files and the settings. */
    private Path copyOf(Path file) {
        return file.startsWith(folder) && !file.startsWith(copies) ? copies.resolve(folder.relativize(file)) : file;
    }

    private Path toRead(Path file) {
        return hidden.contains(file) || Files.exists(copyOf(file)) ? copyOf(file) : file;
    }

    private Path toWrite(Path file) throws IOException {
        if (!Files.isDirectory(toRead(file.resolveSibling("")))) {
            throw new NoSuchFileException(file.toString());
        } else if (Files.isDirectory(toRead(file))) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        }
        Files.createDirectories(copyOf(file).resolveSibling(""));
        return copyOf(file);
    }

    private Path toChange(Path file) throws IOException {
        Path copy = toWrite(file);
        if (Files.notExists(copy) && Files.exists(toRead(file))) {
            Files.copy(file, copy);
        }
        return copy;
    }

    private void requireAbsent(Path file) throws IOException {
        if (Files.exists(toRead(file))) {
            throw new FileAlreadyExistsException(file.toString());
        }
    }

    @Override
    public byte[] read(Path file) throws IOException {
        return disk.read(toRead(file));
    }

    @Override
    public Extent snapshot(Path file) throws IOException {
        return disk.snapshot(toRead(file));
    }

    @Override
    public void writeAtomically(Path file, byte[] contents) throws IOException {
        disk.writeAtomically(toWrite(file), contents);
    }

    @Override
    public int open(Path file, Opening opening) throws IOException {
        Path real =
                switch (opening) {
                    case READ -> toRead(file);
                    case REPLACE -> toWrite(file);
                    case UPDATE -> toChange(file);
                };
        return disk.open(real, opening);
    }

    @Override
    public byte[] readAt(int handle, long position, int count) throws IOException {
        return disk.readAt(handle, position, count);
    }

    @Override
    public void writeAt(int handle, long position, byte[] bytes) throws IOException {
        disk.writeAt(handle, position, bytes);
    }

    @Override
    public long size(int handle) throws IOException {
        return disk.size(handle);
    }

    @Override
    public void flush(int handle) throws IOException {
        disk.flush(handle);
    }

    @Override
    public void close(int handle) throws IOException {
        disk.close(handle);
    }

    @Override
    public @Nullable FileStatus status(Path file, boolean followLinks) {
        return disk.status(toRead(file), followLinks);
    }

    @Override
    public List<String> list(Path parent) throws IOException {
        Set<String> names = new TreeSet<>(disk.list(toRead(parent)));
        if (Files.isDirectory(parent)) {
            names.addAll(disk.list(parent));
        }
        names.removeIf(name -> status(parent.resolve(name), false) == null);
        return List.copyOf(names);
    }

    @Override
    public void delete(Path file) throws IOException {
        FileStatus status = status(file, false);
        if (status == null) {
            throw new NoSuchFileException(file.toString());
        } else if (status.kind() == FileStatus.Kind.FOLDER && !list(file).isEmpty()) {
            throw new FileSystemException(file.toString(), null, "the folder is not empty");
        }
        Files.deleteIfExists(copyOf(file));
        hidden.add(file);
    }

    /** Only for a file. */
    @Override
    public void rename(Path file, Path target) throws IOException {
        requireAbsent(target);
        disk.rename(toChange(file), toWrite(target));
        hidden.add(file);
    }

    @Override
    public void createFolder(Path made, boolean withParents) throws IOException {
        requireAbsent(made);
        Files.createDirectories(withParents ? copyOf(made) : toWrite(made));
    }

    @Override
    public Path realPath(Path file) throws IOException {
        return disk.realPath(file);
    }

    @Override
    public List<Path> roots() {
        return disk.roots();
    }

    @Override
    public Path temporaryName() {
        return disk.temporaryName();
    }

    @Override
    public Path settingsFolder() {
        return disk.settingsFolder();
    }
}
