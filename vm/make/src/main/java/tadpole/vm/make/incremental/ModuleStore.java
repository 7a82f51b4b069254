package tadpole.vm.make.incremental;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.make.project.FileNames;

/** Compiled modules, in their files and in memory. Thread-safe. */
public final class ModuleStore {
    private final Map<Path, StoredModule> inMemory = new ConcurrentHashMap<>();
    private volatile @Nullable String failure;

    /** The name tells apart sources in different folders, and the debug module from the release one. */
    public static Path fileFor(Path source, Path objectFolder, boolean debug) {
        return objectFolder.resolve(FileNames.stemOf(source) + "-" + Checksums.shortName(source.toString())
                + (debug ? "-debug" : "") + ".tpo");
    }

    @Nullable
    StoredModule find(Path file, long key) {
        StoredModule module = inMemory.get(file);
        if (module == null || module.key != key) {
            module = StoredModule.read(file, key);
            if (module != null) {
                inMemory.put(file, module);
            }
        }
        return module;
    }

    void put(Path file, StoredModule module) {
        inMemory.put(file, module);
        try {
            module.save(file);
        } catch (IOException e) {
            failure = FileErrors.cannotWrite(file, e);
        }
    }

    /** Why a module could not be saved, if that has happened since the last call. */
    public @Nullable String takeFailure() {
        String taken = failure;
        failure = null;
        return taken;
    }

    /** Frees the memory of other projects' modules. */
    public void keepInMemory(Collection<Path> files) {
        inMemory.keySet().retainAll(files);
    }
}
