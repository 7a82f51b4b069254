package tadpole.vm.disk;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Words the cause of a failed file operation. Java's own message is often no more than the file's name. */
public final class FileErrors {
    private FileErrors() {}

    public static String cannotWrite(Path file, IOException failure) {
        return "cannot write " + file + ": " + describe(failure);
    }

    public static String describe(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        } else if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        } else if (failure instanceof FileAlreadyExistsException inTheWay) {
            return "the file " + inTheWay.getFile() + " is in the way";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, "the system refused");
    }
}
