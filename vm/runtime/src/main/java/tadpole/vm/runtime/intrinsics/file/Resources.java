package tadpole.vm.runtime.intrinsics.file;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.Extent;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.ImageReader;
import tadpole.vm.image.Resource;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmPart;
import tadpole.vm.runtime.host.FileStatus;
import tadpole.vm.runtime.host.HostFiles;
import tadpole.vm.runtime.intrinsics.file.Sandbox.Use;

/** Finds a resource: in the image, then in the bundles {@code game.3r0} to {@code game.3r9}, then as a loose file. */
public final class Resources {
    private static final int BUNDLES = 10;

    private Resources() {}

    public static boolean exists(Vm vm, String name) {
        Resource resource = find(vm, name);
        return resource instanceof Resource.Embedded || fileFor(vm, name, resource) != null;
    }

    /** Null if there is no such resource, or it cannot be read. */
    static @Nullable Extent open(Vm vm, String name) {
        Resource resource = find(vm, name);
        if (resource instanceof Resource.Embedded embedded) {
            return embedded.contents();
        }
        Path file = fileFor(vm, name, resource);
        try {
            return file == null ? null : vm.host().files().snapshot(file);
        } catch (IOException e) {
            return null;
        }
    }

    /** The whole of a resource. Null if there is none, it cannot be read, or it has more bytes than the limit. */
    public static byte @Nullable [] read(Vm vm, String name, int limit) {
        Resource resource = find(vm, name);
        try {
            if (resource instanceof Resource.Embedded embedded) {
                Extent contents = embedded.contents();
                return contents.size() > limit ? null : contents.read(0, limit);
            }
            Path file = fileFor(vm, name, resource);
            FileStatus status = file == null ? null : vm.host().files().status(file, true);
            return file == null || status == null || status.size() > limit
                    ? null
                    : vm.host().files().read(file);
        } catch (IOException e) {
            return null;
        }
    }

    private static @Nullable Resource find(Vm vm, String name) {
        Resource resource = named(vm.program().image().resources(), name);
        return resource != null ? resource : named(bundled(vm), name);
    }

    private static @Nullable Resource named(List<Resource> resources, String name) {
        for (Resource resource : resources) {
            if (resource.name().equalsIgnoreCase(name)) {
                return resource;
            }
        }
        return null;
    }

    private static List<Resource> bundled(Vm vm) {
        return vm.part(Bundles.class, Resources::readBundles).resources();
    }

    private static Bundles readBundles(Vm vm) {
        String name = String.valueOf(vm.options().image.getFileName());
        String stem = name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
        HostFiles files = vm.host().files();
        List<Resource> resources = new ArrayList<>();
        for (int number = 0; number < BUNDLES; number++) {
            Path bundle = folder(vm).resolve(stem + ".3r" + number);
            try {
                if (isFile(files, bundle)) {
                    resources.addAll(ImageReader.readResources(files.snapshot(bundle)));
                }
            } catch (IOException | FormatException e) {
                vm.host().debugLog("cannot read the resource file " + bundle + ": " + e.getMessage());
            }
        }
        return new Bundles(List.copyOf(resources));
    }

    /**
     * A link is only a path that the image states, so it gets no more trust than any other name from the game. One that
     * file safety refuses, or that names the builder's disk, gives way to the loose file.
     */
    private static @Nullable Path fileFor(Vm vm, String name, @Nullable Resource resource) {
        Path linked = resource instanceof Resource.Linked link ? readable(vm, link.path()) : null;
        return linked != null ? linked : looseFile(vm, name);
    }

    private static @Nullable Path readable(Vm vm, String name) {
        Sandbox sandbox = Sandbox.of(vm);
        try {
            Path file = sandbox.locate(name);
            return sandbox.allows(file, Use.READ) && isFile(vm.host().files(), file) ? file : null;
        } catch (IOException e) {
            return null;
        }
    }

    private static @Nullable Path looseFile(Vm vm, String name) {
        if (vm.options().readSafety > 3) {
            return null;
        }
        HostFiles files = vm.host().files();
        try {
            Path folder = files.realPath(folder(vm));
            Path file = files.realPath(folder.resolve(name));
            return file.startsWith(folder) && isFile(files, file) ? file : readable(vm, file.toString());
        } catch (IOException | InvalidPathException e) {
            return null;
        }
    }

    /** The image of a debug build is in the cache, far from its bundles and loose files. */
    private static Path folder(Vm vm) {
        Path chosen = vm.options().resourceFolder;
        return chosen != null ? chosen : Sandbox.of(vm).imageFolder();
    }

    private static boolean isFile(HostFiles files, Path file) {
        FileStatus status = files.status(file, true);
        return status != null && status.kind() == FileStatus.Kind.FILE;
    }

    private record Bundles(List<Resource> resources) implements VmPart {
        @Override
        public VmPart copy() {
            return this;
        }
    }
}
