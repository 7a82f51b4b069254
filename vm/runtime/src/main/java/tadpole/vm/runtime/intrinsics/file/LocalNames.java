package tadpole.vm.runtime.intrinsics.file;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The syntax of file names on one kind of system. Works on text alone, and takes names that no file could have. */
record LocalNames(boolean windows) {
    static final LocalNames HERE = new LocalNames(File.separatorChar == '\\');

    private String separator() {
        return windows ? "\\" : "/";
    }

    private String slashed(String name) {
        return windows ? name.replace('\\', '/') : name;
    }

    /** The length of the drive, server mark or slash that the name starts with. */
    private int rootLength(String name) {
        String slashed = slashed(name);
        if (windows && slashed.startsWith("//")) {
            return 2;
        }
        int drive = hasDrive(name, 0) ? 2 : 0;
        return slashed.startsWith("/", drive) ? drive + 1 : drive;
    }

    private boolean hasDrive(String name, int start) {
        return windows && name.startsWith(":", start + 1) && Character.isLetter(name.charAt(start));
    }

    boolean isAbsolute(String name) {
        return rootLength(name) > 0;
    }

    String baseName(String name) {
        return name.substring(Math.max(rootLength(name), slashed(name).lastIndexOf('/') + 1));
    }

    /** Everything before the last element. */
    String folder(String name) {
        String slashed = slashed(name);
        int root = rootLength(name);
        int end = withoutTrailingSlashes(slashed, name.length(), root);
        end = Math.max(root, slashed.lastIndexOf('/', end - 1));
        return name.substring(0, withoutTrailingSlashes(slashed, end, root));
    }

    private static int withoutTrailingSlashes(String slashed, int length, int root) {
        int end = length;
        while (end > root && slashed.charAt(end - 1) == '/') {
            end--;
        }
        return end;
    }

    /** Keeps a final {@code .} or {@code ..}, so that a folder's listing can show them. */
    String child(String folder, String name) {
        return folder.isEmpty() || slashed(folder).endsWith("/") ? folder + name : folder + separator() + name;
    }

    String join(String folder, String name) {
        return normalize(isAbsolute(name) ? name : child(folder, name));
    }

    /** Removes repeated separators, {@code .}, and each {@code ..} that follows a name. */
    String normalize(String name) {
        int root = rootLength(name);
        List<String> elements = new ArrayList<>();
        for (String element : slashed(name).substring(root).split("/", -1)) {
            int last = elements.size() - 1;
            if (element.equals("..") && last >= 0 && !elements.get(last).equals("..")) {
                elements.remove(last);
            } else if (!element.isEmpty() && !element.equals(".") && !(root > 0 && element.equals(".."))) {
                elements.add(element);
            }
        }
        String normal = name.substring(0, root).replace("/", separator()) + String.join(separator(), elements);
        return normal.isEmpty() && !name.isEmpty() ? "." : normal;
    }

    /** Equal for two spellings of one name. */
    String key(String name) {
        return windows ? normalize(name).toLowerCase(Locale.ROOT) : normalize(name);
    }

    String toUniversal(String name) {
        String slashed = slashed(name);
        String trimmed = slashed.substring(0, withoutTrailingSlashes(slashed, name.length(), rootLength(name)));
        return hasDrive(name, 0) ? "/" + trimmed : trimmed;
    }

    String fromUniversal(String name) {
        return (name.startsWith("/") && hasDrive(name, 1) ? name.substring(1) : name).replace("/", separator());
    }
}
