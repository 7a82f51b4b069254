package tadpole.vm.make.resource;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.image.Extent;
import tadpole.vm.image.Resource;
import tadpole.vm.make.incremental.Checksums;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.ResourceRequest;

/** The files that a project's resource list stands for, by the names that the game will use. */
public final class ResourceFiles {
    /** The standard libraries write it during preinit, so a build without preinit need not have it. */
    private static final String GAME_INFO = "GameInfo.txt";

    private static final int LONGEST_NAME = 255;

    /** Other interpreters cannot seek beyond 2 GB. */
    private static final long LARGEST_TOTAL = 2_000_000_000;

    private final Map<String, Path> files = new LinkedHashMap<>();
    private final Set<Path> openFolders = new HashSet<>();
    private final Path image;
    private final Path workingFolder;
    private final boolean linked;
    private final Diagnostics diagnostics;

    /**
     * @param image left out of any folder that holds it
     * @param workingFolder where the game runs
     * @param preinitFolder where preinit's files went, if not into the working folder
     * @param linked whether the image is only to refer to the files, as a debug image does
     */
    public ResourceFiles(
            List<ResourceRequest> requests,
            Path image,
            Path workingFolder,
            @Nullable Path preinitFolder,
            boolean linked,
            Diagnostics diagnostics) {
        this.image = image;
        this.workingFolder = workingFolder;
        this.linked = linked;
        this.diagnostics = diagnostics;
        for (ResourceRequest request : requests) {
            Path own = FileNames.find(request.base(), request.path());
            Path written = FileNames.findFile(workingFolder, request.path());
            Path found = own == null || (written != null && isGameInfo(request)) ? written : own;
            Path diverted = preinitFolder == null ? null : FileNames.find(preinitFolder, request.path());
            if (diverted != null) {
                add(diverted, normalized(request.name()), request);
            }
            if (found != null) {
                add(found, normalized(request.name()), request);
            } else if (diverted == null) {
                reportMissing(request);
            }
        }
    }

    /** Whether a debug image would lack a resource, unless preinit makes it in the build. */
    public static boolean isAwaited(ResourceRequest request) {
        return !isGameInfo(request) && FileNames.find(request.base(), request.path()) == null;
    }

    private static boolean isGameInfo(ResourceRequest request) {
        return request.path().equalsIgnoreCase(GAME_INFO);
    }

    private void reportMissing(ResourceRequest request) {
        String message = "cannot find the resource '" + request.path() + "' in " + request.base();
        if (isGameInfo(request) && linked) {
            return;
        } else if (isGameInfo(request) || linked) {
            diagnostics.warning(request.place(), message);
        } else {
            diagnostics.error(request.place(), message);
        }
    }

    private static String normalized(String name) {
        List<String> parts = new ArrayList<>(List.of(name.split("/", -1)));
        parts.removeAll(List.of("", "."));
        return String.join("/", parts);
    }

    private void add(Path path, String name, ResourceRequest request) {
        if (Files.isDirectory(path)) {
            try {
                addFolder(path, name.isEmpty() ? "" : name + "/", request);
            } catch (IOException e) {
                diagnostics.error(request.place(), "cannot read the folder " + path + ": " + FileErrors.describe(e));
            }
        } else if (isTooLong(name)) {
            diagnostics.error(
                    request.place(), "the resource name '" + name + "' is longer than " + LONGEST_NAME + " bytes");
        } else if (Files.isRegularFile(path) && !path.equals(image)) {
            files.putIfAbsent(name, path);
        }
    }

    /** Hidden files are a file manager's or a version control system's, and not the game's. */
    private void addFolder(Path folder, String prefix, ResourceRequest request) throws IOException {
        Path real = folder.toRealPath();
        if (!openFolders.add(real)) {
            return;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                String name = FileNames.nameOf(entry);
                if (!name.startsWith(".") && (request.recurse() || !Files.isDirectory(entry))) {
                    add(entry, prefix + name, request);
                }
            }
        } finally {
            openFolders.remove(real);
        }
    }

    private static boolean isTooLong(String name) {
        return name.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME;
    }

    /** File safety would refuse a link that leads out of the game's folder. */
    private boolean isLinked(Path file) {
        return linked && file.startsWith(workingFolder) && !isTooLong(file.toString());
    }

    /** Text that changes whenever the image's resources would. */
    public String stamp() {
        StringBuilder stamp = new StringBuilder();
        for (Map.Entry<String, Path> entry : files.entrySet()) {
            stamp.append(entry.getKey()).append('=').append(entry.getValue());
            if (!isLinked(entry.getValue())) {
                stamp.append(' ').append(Checksums.ofFile(entry.getValue()));
            }
            stamp.append('\n');
        }
        return stamp.toString();
    }

    /** Their contents are read only as the image is written, which may then fail with {@link UnreadableResource}. */
    public List<Resource> load() {
        List<Resource> resources = new ArrayList<>();
        long total = 0;
        for (Map.Entry<String, Path> entry : files.entrySet()) {
            Path file = entry.getValue();
            if (isLinked(file)) {
                resources.add(new Resource.Linked(entry.getKey(), file.toString()));
                continue;
            }
            SourceRange place = SourceRange.wholeFile(file.toString());
            long size = file.toFile().length();
            total += size;
            if (total > LARGEST_TOTAL) {
                diagnostics.error(place, "with this file, the resources come to more than 2 GB");
                break;
            }
            resources.add(new Resource.Embedded(entry.getKey(), Extent.of(new ResourceSource(file, size), size)));
        }
        return resources;
    }
}
