package tadpole.vm.make.project;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import tadpole.vm.disk.Drafts;
import tadpole.vm.disk.SafeFiles;

/**
 * Unpacks the system library that Tadpole carries, since a debugger needs real files to step through. The folder is
 * named for the contents, so that an image built by another version of Tadpole still finds its own lines.
 */
public final class BundledLibrary {
    private static final String PREFIX = "tadpole/vm/make/system/";
    private static final String FOLDER = "system-";

    private BundledLibrary() {}

    /** Whether a file is an unpacked one, of any version of Tadpole. A change to it would not last. */
    public static boolean holds(Path file) {
        int names = file.getNameCount();
        return names >= 3
                && file.getName(names - 3).toString().matches(FOLDER + "[0-9a-f]{1,8}")
                && BundledLibrary.class.getResource("/" + PREFIX + file.getName(names - 2) + "/" + file.getFileName())
                        != null;
    }

    /** Returns the folder that holds {@code include} and {@code lib}. A file that was changed there is put back. */
    static Path unpack(Path cacheFolder) throws IOException {
        SortedMap<String, byte[]> files = contents();
        CRC32 version = new CRC32();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            version.update(file.getKey().getBytes(StandardCharsets.UTF_8));
            version.update(file.getValue());
        }
        Path folder = cacheFolder.resolve(FOLDER + Long.toHexString(version.getValue()));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path target = folder.resolve(file.getKey());
            if (!Files.isRegularFile(target) || !Arrays.equals(Files.readAllBytes(target), file.getValue())) {
                Drafts.sweep(FileNames.folderOf(target));
                SafeFiles.replaceCached(target, file.getValue());
            }
        }
        return folder;
    }

    private static SortedMap<String, byte[]> contents() throws IOException {
        Path home = codeLocation();
        return Files.isDirectory(home) ? readFolder(home.resolve(PREFIX)) : readJar(home);
    }

    private static Path codeLocation() throws IOException {
        try {
            return Path.of(BundledLibrary.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException("Tadpole's own files cannot be found", e);
        }
    }

    private static SortedMap<String, byte[]> readFolder(Path root) throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> tree = Files.walk(root)) {
            for (Path file : tree.toList()) {
                if (Files.isRegularFile(file)) {
                    files.put(FileNames.portable(root.relativize(file).toString()), Files.readAllBytes(file));
                }
            }
        }
        return files;
    }

    private static SortedMap<String, byte[]> readJar(Path jar) throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().startsWith(PREFIX) && !entry.isDirectory()) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        files.put(entry.getName().substring(PREFIX.length()), in.readAllBytes());
                    }
                }
            }
        }
        return files;
    }
}
