package tadpole.vm.runtime.host;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.Extent;

/**
 * Files whose changes stay in memory. Whatever has not been changed is read from a disk, which is never written. The whole
 * {@link State} can be taken and put back at little cost, by any instance.
 */
public final class MemoryFiles implements HostFiles {
    /** Beyond this many bytes in all, the disk is full. */
    private static final int CAPACITY = 64 << 20;

    // In place of a file's number.
    private static final int FOLDER = -1;
    private static final int DELETED = -2;

    /** What differs from the disk, and which files are open. One that {@link #state} has given never changes. */
    public static final class State {
        public static final State UNCHANGED = new State();

        /** A file has a number apart from its name, since it stays open when it is renamed or deleted. */
        private final Map<Path, Integer> names = new HashMap<>();

        private final Map<Integer, Stored> files = new HashMap<>();
        private final Map<Integer, Integer> handles = new HashMap<>();

        /** The last that was given to a file, a handle or a temporary name. */
        private int lastNumber;

        private State copy() {
            State copy = new State();
            copy.names.putAll(names);
            copy.files.putAll(files);
            copy.handles.putAll(handles);
            copy.lastNumber = lastNumber;
            return copy;
        }
    }

    private record Stored(PagedBytes bytes, Instant modified) {}

    private final HostFiles disk;
    private final Supplier<Instant> clock;
    private State state = State.UNCHANGED;
    private boolean isShared = true;

    public MemoryFiles(HostFiles disk, Supplier<Instant> clock) {
        this.disk = disk;
        this.clock = clock;
    }

    public State state() {
        isShared = true;
        return state;
    }

    public void returnTo(State earlier) {
        state = earlier;
        isShared = true;
    }

    private State changing() {
        if (isShared) {
            state = state.copy();
            isShared = false;
        }
        return state;
    }

    /** Keeps what the disk now has under a name, so that its later changes do not show, unless that would crowd the memory. */
    public void takeFromDisk(Path file) throws IOException {
        Path real = disk.realPath(file);
        changing().names.remove(real);
        dropUnused();
        FileStatus status = disk.status(real, true);
        if (status == null) {
            bind(real, DELETED);
        } else if (status.kind() == FileStatus.Kind.FILE && bytesUsed() + status.size() <= CAPACITY / 4) {
            bind(real, load(real, status));
        }
    }

    /** Makes these the only open files. The handles are another host's, and none up to {@code lastHandle} is used anew. */
    public void takeOver(Map<Integer, Path> open, int lastHandle) throws IOException {
        changing().lastNumber = Math.max(state.lastNumber, lastHandle);
        state.handles.clear();
        for (Map.Entry<Integer, Path> file : open.entrySet()) {
            if (status(file.getValue(), true) != null) {
                state.handles.put(file.getKey(), numberOf(disk.realPath(file.getValue())));
            }
        }
        dropUnused();
    }

    @Override
    public byte[] read(Path file) throws IOException {
        Path real = disk.realPath(file);
        return state.names.containsKey(real) ? stored(numberOf(real)).bytes().read(0, CAPACITY) : disk.read(file);
    }

    @Override
    public Extent snapshot(Path file) throws IOException {
        return state.names.containsKey(disk.realPath(file)) ? Extent.of(read(file)) : disk.snapshot(file);
    }

    @Override
    public void writeAtomically(Path file, byte[] contents) throws IOException {
        Path real = writable(file);
        checkRoomFor(contents.length);
        bind(real, add(PagedBytes.EMPTY.with(0, contents), clock.get()));
    }

    @Override
    public int open(Path file, Opening opening) throws IOException {
        Path real = opening == Opening.READ ? disk.realPath(file) : writable(file);
        boolean needsContents = opening == Opening.READ
                || state.names.getOrDefault(real, DELETED) > 0
                || (opening == Opening.UPDATE && status(real, true) != null);
        if (!needsContents) {
            bind(real, add(PagedBytes.EMPTY, clock.get()));
        }
        int number = numberOf(real);
        if (opening == Opening.REPLACE) {
            changing().files.put(number, new Stored(PagedBytes.EMPTY, clock.get()));
        }
        changing().handles.put(++state.lastNumber, number);
        return state.lastNumber;
    }

    /** The real path of a file that can be made or replaced. */
    private Path writable(Path file) throws IOException {
        Path real = disk.realPath(file);
        FileStatus status = status(real, true);
        if (!isFolder(real.getParent())) {
            throw new NoSuchFileException(file.toString());
        } else if (status != null && (status.kind() == FileStatus.Kind.FOLDER || !status.writable())) {
            throw new AccessDeniedException(file.toString());
        }
        return real;
    }

    private boolean isFolder(@Nullable Path file) {
        FileStatus status = file == null ? null : status(file, true);
        return status != null && status.kind() == FileStatus.Kind.FOLDER;
    }

    /** Brings the file into memory, unless it is there. */
    private int numberOf(Path real) throws IOException {
        FileStatus status = status(real, true);
        if (status == null) {
            throw new NoSuchFileException(real.toString());
        } else if (status.kind() != FileStatus.Kind.FILE) {
            throw new FileSystemException(real.toString(), null, "it is not a plain file");
        } else if (!state.names.containsKey(real)) {
            bind(real, load(real, status));
        }
        return Objects.requireNonNull(state.names.get(real));
    }

    private int load(Path real, FileStatus status) throws IOException {
        checkRoomFor(status.size());
        return add(PagedBytes.EMPTY.with(0, disk.read(real)), status.modified());
    }

    private int add(PagedBytes bytes, Instant modified) {
        changing().files.put(++state.lastNumber, new Stored(bytes, modified));
        return state.lastNumber;
    }

    private void bind(Path name, int number) {
        changing().names.put(name, number);
        dropUnused();
    }

    private void dropUnused() {
        Set<Integer> used = new HashSet<>(state.names.values());
        used.addAll(state.handles.values());
        changing().files.keySet().retainAll(used);
    }

    private long bytesUsed() {
        return state.files.values().stream()
                .mapToLong(file -> file.bytes().size())
                .sum();
    }

    private void checkRoomFor(long more) throws IOException {
        if (more > 0 && bytesUsed() + more > CAPACITY) {
            throw new IOException("the files in memory would exceed " + (CAPACITY >> 20) + " MB");
        }
    }

    private Stored stored(int number) {
        return Objects.requireNonNull(state.files.get(number));
    }

    private int numberOpenAs(int handle) throws IOException {
        Integer number = state.handles.get(handle);
        if (number == null) {
            throw new IOException("the file is closed");
        }
        return number;
    }

    @Override
    public byte[] readAt(int handle, long position, int count) throws IOException {
        return stored(numberOpenAs(handle)).bytes().read(position, count);
    }

    @Override
    public void writeAt(int handle, long position, byte[] bytes) throws IOException {
        int number = numberOpenAs(handle);
        PagedBytes contents = stored(number).bytes();
        checkRoomFor(position + bytes.length - contents.size());
        changing().files.put(number, new Stored(contents.with((int) position, bytes), clock.get()));
    }

    @Override
    public long size(int handle) throws IOException {
        return stored(numberOpenAs(handle)).bytes().size();
    }

    @Override
    public void flush(int handle) throws IOException {
        numberOpenAs(handle);
    }

    @Override
    public void close(int handle) {
        changing().handles.remove(handle);
        dropUnused();
    }

    @Override
    public @Nullable FileStatus status(Path file, boolean followLinks) {
        Integer number;
        try {
            number = state.names.get(followLinks ? disk.realPath(file) : nameOf(file));
        } catch (IOException loop) {
            return null;
        }
        if (number == null) {
            return disk.status(file, followLinks);
        } else if (number == DELETED) {
            return null;
        }
        Instant time = number == FOLDER ? clock.get() : stored(number).modified();
        return new FileStatus(
                number == FOLDER ? FileStatus.Kind.FOLDER : FileStatus.Kind.FILE,
                number == FOLDER ? 0 : stored(number).bytes().size(),
                time,
                time,
                time,
                null,
                String.valueOf(file.getFileName()).startsWith("."),
                true,
                true);
    }

    /** The real path, but for a link at its very end. */
    private Path nameOf(Path file) throws IOException {
        Path parent = file.toAbsolutePath().getParent();
        return parent == null
                ? file
                : disk.realPath(parent).resolve(file.getFileName()).normalize();
    }

    @Override
    public List<String> list(Path folder) throws IOException {
        Path real = disk.realPath(folder);
        if (!isFolder(real)) {
            throw new NotDirectoryException(folder.toString());
        }
        // A folder that was made here can only have replaced an empty one.
        Set<String> names = new TreeSet<>(state.names.containsKey(real) ? List.of() : disk.list(real));
        state.names.forEach((file, number) -> {
            if (real.equals(file.getParent()) && number == DELETED) {
                names.remove(String.valueOf(file.getFileName()));
            } else if (real.equals(file.getParent())) {
                names.add(String.valueOf(file.getFileName()));
            }
        });
        return List.copyOf(names);
    }

    @Override
    public void delete(Path file) throws IOException {
        if (existing(file).kind() == FileStatus.Kind.FOLDER && !list(file).isEmpty()) {
            throw new DirectoryNotEmptyException(file.toString());
        }
        bind(nameOf(file), DELETED);
    }

    private FileStatus existing(Path file) throws NoSuchFileException {
        FileStatus status = status(file, false);
        if (status == null) {
            throw new NoSuchFileException(file.toString());
        }
        return status;
    }

    @Override
    public void rename(Path file, Path target) throws IOException {
        if (existing(file).kind() != FileStatus.Kind.FOLDER) {
            bind(vacant(target), numberOf(disk.realPath(file)));
        } else if (nameOf(target).startsWith(nameOf(file))) {
            throw new FileSystemException(file.toString(), target.toString(), "a folder cannot move into itself");
        } else {
            createFolder(target, false);
            for (String name : list(file)) {
                rename(file.resolve(name), target.resolve(name));
            }
        }
        delete(file);
    }

    /** The name for something new. */
    private Path vacant(Path file) throws IOException {
        Path name = nameOf(file);
        if (status(name, false) != null) {
            throw new FileAlreadyExistsException(file.toString());
        } else if (!isFolder(name.getParent())) {
            throw new NoSuchFileException(file.toString());
        }
        return name;
    }

    @Override
    public void createFolder(Path folder, boolean withParents) throws IOException {
        Path parent = nameOf(folder).getParent();
        if (withParents && parent != null && !isFolder(parent)) {
            createFolder(parent, true);
        }
        bind(vacant(folder), FOLDER);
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
        Path folder = disk.roots().get(0).resolve("tadpole-memory");
        changing().names.put(folder, FOLDER);
        return folder.resolve("temporary-" + ++state.lastNumber);
    }

    @Override
    public Path settingsFolder() {
        return disk.settingsFolder();
    }
}
