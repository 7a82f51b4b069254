package tadpole.vm.make.project;

import java.io.File;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds files by names that were written on another system: with backslashes, escapes, or in the wrong case. */
public final class FileNames {
    private FileNames() {}

    /** The existing file that a name means, or null. */
    public static @Nullable Path findFile(Path base, String name) {
        Path found = find(base, name);
        return found != null && Files.isRegularFile(found) ? found : null;
    }

    static @Nullable Path findFolder(Path base, String name) {
        Path found = find(base, name);
        return found != null && Files.isDirectory(found) ? found : null;
    }

    /** The existing file or folder that a name means, or null. */
    public static @Nullable Path find(Path base, String name) {
        Path found = existing(resolve(base, name));
        return found != null || name.indexOf('%') < 0 ? found : existing(resolve(base, unescape(name)));
    }

    /** The path that a name spells, whether or not it exists; null if this system can have no such path. */
    public static @Nullable Path resolve(Path base, String name) {
        String portable = portable(name);
        if (hasDrive(portable)) {
            if (File.separatorChar == '/') {
                return null;
            }
            portable = portable.startsWith("/") ? portable.substring(1) : portable;
        }
        try {
            return base.resolve(portable).normalize();
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /** With forward slashes, and with the colon of a drive letter that the Windows Workbench escapes. */
    static String portable(String name) {
        return name.replace('\\', '/').replace("%3A", ":").replace("%3a", ":");
    }

    static boolean isAbsolute(String name) {
        String portable = portable(name);
        return portable.startsWith("/") || hasDrive(portable);
    }

    /** Whether a name leaves the folder that it is written in, and so may well fail on another machine. */
    static boolean isForeign(String name) {
        return isAbsolute(name) || portable(name).startsWith("../");
    }

    /** A name without its last part; empty if that is all there is. */
    static String folderPart(String name) {
        String portable = portable(name);
        return portable.substring(0, Math.max(0, portable.lastIndexOf('/')));
    }

    /** A portable name, and what is left of it as each leading folder is taken away. */
    static List<String> ends(String name) {
        List<String> ends = new ArrayList<>(List.of(name));
        for (int slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
            ends.add(name.substring(slash + 1));
        }
        return ends;
    }

    /** A portable, relative name without the steps that lead nowhere. */
    static String tidy(String name) {
        List<String> steps = new ArrayList<>();
        for (String step : name.split("/", -1)) {
            if (step.equals("..")
                    && !steps.isEmpty()
                    && !steps.get(steps.size() - 1).equals("..")) {
                steps.remove(steps.size() - 1);
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    /** The way from a folder to a file, with forward slashes. It is absolute only if it leads to another drive. */
    public static String route(Path folder, Path file) {
        Path way = Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file;
        return way.toString().replace(File.separatorChar, '/');
    }

    private static boolean hasDrive(String portable) {
        int letter = portable.startsWith("/") ? 1 : 0;
        return portable.startsWith(":/", letter + 1) && Character.isLetter(portable.charAt(letter));
    }

    private static String unescape(String name) {
        try {
            return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notAnEscape) {
            return name;
        }
    }

    private static @Nullable Path existing(@Nullable Path path) {
        if (path == null || path.toFile().exists()) {
            return path;
        }
        Path parent = existing(path.getParent());
        String[] siblings = parent == null ? null : parent.toFile().list();
        if (parent == null || siblings == null) {
            return null;
        }
        Arrays.sort(siblings);
        String wanted = composed(nameOf(path));
        for (String sibling : siblings) {
            if (composed(sibling).equalsIgnoreCase(wanted)) {
                return resolve(parent, sibling);
            }
        }
        return null;
    }

    /** macOS stores an accented letter as two characters, and archives made there keep it so. */
    private static String composed(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > 0x7F) {
                return Normalizer.normalize(name, Normalizer.Form.NFC);
            }
        }
        return name;
    }

    public static boolean hasExtension(String name, String extension) {
        return name.regionMatches(true, name.length() - extension.length(), extension, 0, extension.length());
    }

    public static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), file);
    }

    public static String nameOf(Path file) {
        return Objects.requireNonNullElse(file.getFileName(), file).toString();
    }

    /** The file's name without its extension. */
    public static String stemOf(Path file) {
        String name = nameOf(file);
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }
}
