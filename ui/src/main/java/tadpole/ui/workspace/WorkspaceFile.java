package tadpole.ui.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import tadpole.ui.settings.VersionedFile;
import tadpole.vm.make.project.FileNames;

/** One project's workspace on the disk: each feature's rows, under keys of the form {@code feature.row.field}. */
public final class WorkspaceFile {
    private static final String VERSION = "1";
    private static final String PROJECT_KEY = "project";

    private final Path project;
    private final VersionedFile file;

    WorkspaceFile(Path folder, Path project) {
        this.project = project;
        file = new VersionedFile(folder.resolve(nameFor(project) + ".properties"), VERSION);
    }

    /** For what is kept of a project in the user's own folders. The digest of the path tells apart projects of one name. */
    public static String nameFor(Path project) {
        UUID digest = UUID.nameUUIDFromBytes(project.toString().getBytes(UTF_8));
        return FileNames.stemOf(project) + "-" + Long.toHexString(digest.getMostSignificantBits());
    }

    Path path() {
        return file.path();
    }

    Map<String, List<Map<String, String>>> load() throws IOException {
        return file.load(WorkspaceFile::parse).orElse(Map.of());
    }

    void save(Map<String, List<Map<String, String>>> state) throws IOException {
        var properties = new Properties();
        properties.setProperty(PROJECT_KEY, project.toString());
        state.forEach((feature, rows) -> {
            for (int i = 0; i < rows.size(); i++) {
                String prefix = feature + "." + (i + 1) + ".";
                rows.get(i).forEach((field, value) -> properties.setProperty(prefix + field, value));
            }
        });
        file.save(properties);
    }

    IOException setAside() throws IOException {
        return file.setAside("is damaged");
    }

    private static Map<String, List<Map<String, String>>> parse(Properties properties) {
        properties.remove(PROJECT_KEY);
        Map<String, SortedMap<Integer, Map<String, String>>> numbered = new HashMap<>();
        for (String key : properties.stringPropertyNames()) {
            String[] parts = key.split("\\.", 3);
            if (parts.length < 3) {
                throw new IllegalArgumentException(key);
            }
            numbered.computeIfAbsent(parts[0], feature -> new TreeMap<>())
                    .computeIfAbsent(Integer.valueOf(parts[1]), row -> new HashMap<>())
                    .put(parts[2], properties.getProperty(key));
        }
        Map<String, List<Map<String, String>>> state = new HashMap<>();
        numbered.forEach((feature, rows) -> state.put(feature, List.copyOf(rows.values())));
        return state;
    }
}
