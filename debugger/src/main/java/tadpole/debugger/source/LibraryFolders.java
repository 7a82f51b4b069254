package tadpole.debugger.source;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tadpole.vm.make.project.Environment;

/** The places where a TADS installation keeps its libraries and headers. */
public final class LibraryFolders {
    private static final List<String> SYSTEM_INSTALLATIONS = List.of(
            "/usr/local/share/frobtads/tads3",
            "/usr/share/frobtads/tads3",
            "/opt/homebrew/share/frobtads/tads3",
            "/opt/local/share/frobtads/tads3");
    private static final List<String> PERSONAL_INSTALLATIONS =
            List.of(".local/share/frobtads/tads3", "Documents/TADS 3", "TADS 3", "tads3", "tads");

    private LibraryFolders() {}

    /** The folders of this machine and user, and last the cache, where the bundled library is unpacked. */
    public static List<Path> usual() {
        List<Path> folders = new ArrayList<>(of(System.getenv(), System.getProperty("user.home", "")));
        folders.add(Environment.usualCacheFolder());
        return folders;
    }

    /** The folders that exist, with those that a variable names first. */
    static List<Path> of(Map<String, String> environment, String home) {
        List<String> folders = new ArrayList<>();
        for (String variable : List.of("T3_USERLIBDIR", "T3_LIBDIR", "T3_INCDIR", "TADSLIB")) {
            folders.addAll(entries(environment, variable));
        }
        List<String> installations = new ArrayList<>();
        PERSONAL_INSTALLATIONS.forEach(folder -> installations.add(home + "/" + folder));
        entries(environment, "PATH").forEach(bin -> installations.add(bin + "/../share/frobtads/tads3"));
        for (String variable : List.of("ProgramFiles(x86)", "ProgramFiles")) {
            entries(environment, variable).forEach(programs -> installations.add(programs + "/TADS 3"));
        }
        installations.addAll(SYSTEM_INSTALLATIONS);
        for (String installation : installations) {
            for (String part : List.of("", "/lib", "/include", "/extensions")) {
                folders.add(installation + part);
            }
        }
        return folders.stream().flatMap(LibraryFolders::existing).distinct().toList();
    }

    private static List<String> entries(Map<String, String> environment, String variable) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(environment.getOrDefault(variable, ""))
                .filter(entry -> !entry.isBlank())
                .toList();
    }

    private static Stream<Path> existing(String folder) {
        try {
            return Stream.of(Path.of(folder).toAbsolutePath().normalize()).filter(Files::isDirectory);
        } catch (InvalidPathException notAPath) {
            return Stream.empty();
        }
    }
}
