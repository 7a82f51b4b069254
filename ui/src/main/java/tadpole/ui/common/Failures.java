package tadpole.ui.common;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import tadpole.debugger.DebugException;

/** Puts exceptions into words for the user. */
public final class Failures {
    private Failures() {}

    public static String describe(Throwable failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        }
        if (failure instanceof FileSystemException fault) {
            return Objects.requireNonNullElse(fault.getReason(), fault.getFile() + " is in the way");
        }
        if (failure instanceof DebugException || failure instanceof IOException) {
            return Objects.requireNonNullElse(failure.getMessage(), "no reason was given");
        }
        return "Tadpole met an internal error (" + failure + ")";
    }

    /** What went wrong, without the wrapping that a future puts around it. */
    public static Throwable cause(Throwable thrown) {
        Throwable cause = thrown.getCause();
        return thrown instanceof CompletionException && cause != null ? cause : thrown;
    }
}
