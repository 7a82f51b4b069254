package tadpole.vm.image;

import java.nio.file.Path;

/** An image that cannot be played. The message names the file and the cause, and is fit to show. */
public final class ImageException extends Exception {
    private static final long serialVersionUID = 1;

    public ImageException(Path file, String cause) {
        super(file + ": " + cause);
    }
}
