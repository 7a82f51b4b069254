package tadpole.vm.runtime.intrinsics.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmPart;
import tadpole.vm.runtime.host.Host;

/** The open files to close and the temporary files to delete, if the game does not see to them. */
final class Leftovers implements VmPart {
    private final Host host;
    private final Map<Integer, Path> handles = new LinkedHashMap<>();
    private final Set<Path> temporaries = new LinkedHashSet<>();

    private Leftovers(Host host) {
        this.host = host;
    }

    static Leftovers of(Vm vm) {
        return vm.part(Leftovers.class, it -> new Leftovers(it.host()));
    }

    void opened(int handle, Path file) {
        handles.put(handle, file);
    }

    void close(int handle) throws IOException {
        handles.remove(handle);
        host.files().close(handle);
    }

    /** Closes a file when there is no game code to hear of a failure. */
    void abandon(int handle) {
        Path file = handles.get(handle);
        try {
            close(handle);
        } catch (IOException e) {
            if (file != null) {
                host.writeFailed(FileErrors.cannotWrite(file, e));
            }
        }
    }

    Path newTemporary() {
        Path file = host.files().temporaryName();
        temporaries.add(file);
        return file;
    }

    void releaseTemporary(Path file) {
        temporaries.remove(file);
        deleteTemporary(file);
    }

    void deleteTemporary(Path file) {
        try {
            if (host.files().status(file, false) != null) {
                host.files().delete(file);
            }
        } catch (IOException e) {
            host.debugLog("cannot delete the temporary file " + file);
        }
    }

    @Override
    public VmPart copy() {
        Leftovers copy = new Leftovers(host);
        copy.handles.putAll(handles);
        copy.temporaries.addAll(temporaries);
        return copy;
    }

    @Override
    public void shutDown() {
        List.copyOf(handles.keySet()).forEach(this::abandon);
        List.copyOf(temporaries).forEach(this::releaseTemporary);
    }
}
