package tadpole.vm.image;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** Opens image files, and tells the user what a file is when it is something else. */
public final class ImageFiles {
    private static final int SNIFFED_BYTES = 512;

    /** Most games are smaller. They are read at one go, and then do not depend on their file at all. */
    private static final int MOST_IN_MEMORY = 16 << 20;

    private ImageFiles() {}

    public static Image read(Path file) throws ImageException {
        if (Files.isDirectory(file)) {
            throw new ImageException(file, "this is a folder, not a TADS 3 game");
        }
        try {
            String start = start(file);
            if (!start.startsWith(ImageReader.SIGNATURE)) {
                throw new ImageException(file, describeOtherFile(file, start));
            }
            return ImageReader.read(Extent.ofFile(file, MOST_IN_MEMORY));
        } catch (NoSuchFileException e) {
            throw new ImageException(file, "no such file");
        } catch (AccessDeniedException e) {
            throw new ImageException(file, "permission to read it is denied");
        } catch (IOException e) {
            throw new ImageException(file, "cannot be read (" + e.getMessage() + ")");
        } catch (FormatException e) {
            throw new ImageException(file, "cannot load this image: " + e.getMessage());
        }
    }

    /** Whether a file is an image or what is left of one, which may be nothing. */
    public static boolean beginsAsImage(Path file) throws IOException {
        String start = start(file);
        return start.startsWith(ImageReader.SIGNATURE) || ImageReader.SIGNATURE.startsWith(start);
    }

    private static String start(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
        }
    }

    private static String describeOtherFile(Path file, String start) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (start.isEmpty()) {
            return "the file is empty";
        } else if (ImageReader.SIGNATURE.startsWith(start)) {
            return "cannot load this image: it is truncated inside its header";
        } else if (start.startsWith("T3-image")) {
            return "the image is damaged: its line ends were converted, as by a transfer in text mode";
        } else if (start.startsWith("TADS2 bin")) {
            return "this is a TADS 2 game; Tadpole runs only TADS 3 games";
        } else if (start.startsWith("T3-state")) {
            return "this is a saved position, not a game; open the game and restore it there";
        } else if (start.startsWith("PK\3\4")) {
            return "this is a zip archive; unpack it and open the .t3 file inside";
        } else if (name.endsWith(".t3m") || name.endsWith(".tl")) {
            return "this is a project file, not a compiled game; build it, and open the .t3 file";
        } else if (name.endsWith(".t") || name.endsWith(".h")) {
            return "this is a source file, not a compiled game; build it, and open the .t3 file";
        } else if (start.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c))) {
            return "this is a text or source file, not a compiled TADS 3 game (.t3)";
        }
        return "this is not a TADS 3 game (it lacks the T3 image signature)";
    }
}
