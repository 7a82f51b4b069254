package tadpole.ui.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Tells one build of an image from another. */
public final class BuildStamp {
    private BuildStamp() {}

    /** Uses the disk. Empty if there is no such file. */
    public static String of(Path image) {
        try {
            BasicFileAttributes file = Files.readAttributes(image, BasicFileAttributes.class);
            return file.lastModifiedTime() + " " + file.size();
        } catch (IOException unreadable) {
            return "";
        }
    }
}
