package tadpole.ui.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Finding;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.disk.Folders;
import tadpole.vm.disk.SafeFiles;

/** Writes a play-test's findings into a folder: a script for each, and {@code findings.json}. */
final class FindingFiles {
    static final String INDEX = "findings.json";

    private static final Pattern SCRIPT_NAME = Pattern.compile("[a-z-]+-\\d+\\.cmd");

    private final Path folder;
    private final Function<SourceFile, String> paths;

    /** {@code paths} gives what to call a source file. */
    FindingFiles(Path folder, Function<SourceFile, String> paths) {
        this.folder = folder;
        this.paths = paths;
    }

    /** So that a folder which will not do is known before the search, and not after. */
    void prepare() throws IOException {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new IOException(FileErrors.cannotWrite(folder, e), e);
        }
        if (!Folders.canWriteIn(folder)) {
            throw new IOException("cannot write in " + folder);
        }
    }

    /** Returns the scripts, in the order of the findings. Those of the run before are removed. */
    List<Path> write(List<Finding> findings) throws IOException {
        Set<String> stale = earlierScripts();
        Map<Finding.Kind, Integer> counts = new EnumMap<>(Finding.Kind.class);
        List<Path> scripts = new ArrayList<>();
        JsonArray index = new JsonArray();
        for (Finding finding : findings) {
            String name = finding.kind().id() + "-" + counts.merge(finding.kind(), 1, Integer::sum) + ".cmd";
            stale.remove(name);
            scripts.add(write(
                    name,
                    finding.commands().stream()
                            .map(command -> ">" + command + "\n")
                            .collect(Collectors.joining())));
            index.add(entry(finding, name));
        }
        write(
                INDEX,
                new GsonBuilder()
                                .setPrettyPrinting()
                                .serializeNulls()
                                .disableHtmlEscaping()
                                .create()
                                .toJson(index) + "\n");
        for (String name : stale) {
            Files.deleteIfExists(folder.resolve(name));
        }
        return scripts;
    }

    private JsonObject entry(Finding finding, String script) {
        JsonObject entry = new JsonObject();
        entry.addProperty("kind", finding.kind().id());
        describe(entry, finding.message(), finding.source());
        entry.addProperty("script", script);
        entry.addProperty("id", finding.identity());
        JsonArray details = new JsonArray();
        finding.details().forEach(detail -> details.add(describe(new JsonObject(), detail.message(), detail.source())));
        entry.add("details", details);
        return entry;
    }

    private JsonObject describe(JsonObject entry, String message, @Nullable SourceLocation source) {
        entry.addProperty("message", message);
        entry.addProperty("file", source == null ? null : paths.apply(source.file()));
        entry.addProperty("line", source == null ? null : source.line());
        return entry;
    }

    /** Only names that this class could have made, since the index may have been edited. */
    private Set<String> earlierScripts() {
        Set<String> names = new HashSet<>();
        try {
            if (JsonParser.parseString(Files.readString(folder.resolve(INDEX))) instanceof JsonArray entries) {
                entries.forEach(element -> {
                    if (element instanceof JsonObject entry
                            && entry.get("script") instanceof JsonPrimitive name
                            && SCRIPT_NAME.matcher(name.getAsString()).matches()) {
                        names.add(name.getAsString());
                    }
                });
            }
        } catch (IOException | JsonParseException noIndex) {
            names.clear();
        }
        return names;
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        try {
            SafeFiles.replaceWithoutFollowing(file, text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new IOException(FileErrors.cannotWrite(file, e), e);
        }
        return file;
    }
}
