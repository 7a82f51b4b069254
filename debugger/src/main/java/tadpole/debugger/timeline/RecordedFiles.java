package tadpole.debugger.timeline;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.host.HostFiles;
import tadpole.vm.runtime.host.LocalFiles;
import tadpole.vm.runtime.host.MemoryFiles;

/** The file system behind a {@link Recorder}. It is a proxy, so that no call that is added to it can be missed. */
public final class RecordedFiles implements InvocationHandler {
    private static final Set<String> CHANGING_BY_NAME = Set.of("writeAtomically", "delete", "rename");

    private record Opened(Path file, HostFiles.Opening opening) {}

    private final HostFiles disk = new LocalFiles();
    private final Recorder recorder;
    private final Map<Integer, Opened> opened = new HashMap<>();

    /** The real handle behind each of the game's that is really open. */
    private final Map<Integer, Integer> handles = new HashMap<>();

    /** The files that the game may have changed since {@link #inMemory} last took them. */
    private final Set<Path> changed = new LinkedHashSet<>();

    private @Nullable MemoryFiles mirror;

    public RecordedFiles(Recorder recorder) {
        this.recorder = recorder;
    }

    public HostFiles asHostFiles() {
        return (HostFiles)
                Proxy.newProxyInstance(HostFiles.class.getClassLoader(), new Class<?>[] {HostFiles.class}, this);
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws IOException {
        Object[] given = arguments == null ? new Object[0] : arguments;
        return recorder.effect(method.getName(), () -> onDisk(method, given));
    }

    private @Nullable Object onDisk(Method method, Object[] arguments) throws IOException {
        if (arguments.length > 0 && arguments[0] instanceof Integer handle) {
            if (method.getName().equals("close")) {
                noteChange(handle);
                Integer real = handles.remove(handle);
                arguments[0] = real == null ? handle : real;
            } else {
                arguments[0] = realHandle(handle);
            }
        }
        if (CHANGING_BY_NAME.contains(method.getName())) {
            Arrays.stream(arguments).filter(Path.class::isInstance).forEach(file -> changed.add((Path) file));
        }
        try {
            Object result = method.invoke(disk, arguments);
            if (method.getName().equals("open") && result instanceof Integer handle) {
                opened.put(handle, new Opened((Path) arguments[0], (HostFiles.Opening) arguments[1]));
                handles.put(handle, handle);
            }
            return result;
        } catch (InvocationTargetException | IllegalAccessException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e);
        }
    }

    /** A new branch may go on using a file that the abandoned one had closed. */
    private int realHandle(int handle) throws IOException {
        Opened file = opened.get(handle);
        if (file != null && !handles.containsKey(handle)) {
            boolean reading = file.opening() == HostFiles.Opening.READ;
            handles.put(handle, disk.open(file.file(), reading ? HostFiles.Opening.READ : HostFiles.Opening.UPDATE));
        }
        return handles.getOrDefault(handle, handle);
    }

    private void noteChange(int handle) {
        Opened file = opened.get(handle);
        if (file != null && file.opening() != HostFiles.Opening.READ) {
            changed.add(file.file());
        }
    }

    /**
     * The files as they now are, for forks, which must not see what the run does to them later. In the past, the game may
     * hold any handle that it has ever had.
     */
    public MemoryFiles.State inMemory(boolean inThePast) throws IOException {
        for (Map.Entry<Integer, Integer> handle : handles.entrySet()) {
            disk.flush(handle.getValue());
            noteChange(handle.getKey());
        }
        MemoryFiles copy = mirror != null ? mirror : new MemoryFiles(disk, Instant::now);
        mirror = copy;
        for (Path file : changed) {
            copy.takeFromDisk(file);
        }
        changed.clear();
        Map<Integer, Path> open = new HashMap<>();
        opened.forEach((handle, file) -> open.put(handle, file.file()));
        open.keySet().removeIf(handle -> !inThePast && !handles.containsKey(handle));
        copy.takeOver(open, opened.keySet().stream().max(Integer::compare).orElse(0));
        return copy.state();
    }

    /** Closes what any branch has left open, and returns the last failure, if there was one. */
    public @Nullable IOException closeAll() {
        IOException failure = null;
        for (int real : handles.values()) {
            try {
                disk.close(real);
            } catch (IOException e) {
                failure = e;
            }
        }
        handles.clear();
        return failure;
    }
}
