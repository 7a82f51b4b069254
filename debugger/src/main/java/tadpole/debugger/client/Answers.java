package tadpole.debugger.client;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;

/** Waits for a session's answers. */
public final class Answers {
    private Answers() {}

    /** Returns the answer, or throws the {@link DebugException} that it failed with. */
    public static <T extends @Nullable Object> T await(CompletableFuture<T> answer) {
        try {
            return answer.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof DebugException refusal ? refusal : e;
        }
    }
}
