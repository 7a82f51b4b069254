package tadpole.debugger.story;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where each verify result was given, as by {@code illogical} or {@code logicalRank}. */
final class Verdicts {
    private final Map<Long, Place> places = new HashMap<>();

    /** {@code method} takes a result as its first argument. */
    Verdicts(Account account, String className, String method) {
        account.need(
                className,
                method,
                "which line gave a verify result",
                call -> places.put(call.argument(0), call.caller()));
    }

    /** Must come before each round of verifying, since the collector gives out the IDs of old results again. */
    void forget() {
        places.clear();
    }

    @Nullable
    Place placeOf(long result) {
        return places.get(result);
    }
}
