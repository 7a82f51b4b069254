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
    private final Map<Integer, Path> handles = new LinkedHashMap<>();
    private final Set<Path> temporaries = new LinkedHashSet<>();

    private Leftovers() {}

    static Leftovers of(Vm vm) {
        return vm.part(Leftovers.class, unused -> new Leftovers());
    }

    void opened(int handle, Path file) {
        handles.put(handle, file);
    }

    void close(Host host, int handle) throws IOException {
        handles.remove(handle);
        host.files().close(handle);
    }

    /** Closes a file when there is no game code to hear of a failure. */
    void abandon(Host host, int handle) {
        Path file = handles.get(handle);
        try {
            close(host, handle);
        } catch (IOException e) {
            if (file != null) {
                host.writeFailed(FileErrors.cannotWrite(file, e));
            }
        }
    }

    Path newTemporary(Host host) {
        Path file = host.files().temporaryName();
        temporaries.add(file);
        return file;
    }

    void releaseTemporary(Host host, Path file) {
        temporaries.remove(file);
        deleteTemporary(host, file);
    }

    static void deleteTemporary(Host host, Path file) {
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
        Leftovers copy = new Leftovers();
        copy.handles.putAll(handles);
        copy.temporaries.addAll(temporaries);
        return copy;
    }

    @Override
    public void shutDown(Vm vm) {
        List.copyOf(handles.keySet()).forEach(handle -> abandon(vm.host(), handle));
        List.copyOf(temporaries).forEach(file -> releaseTemporary(vm.host(), file));
    }
}
