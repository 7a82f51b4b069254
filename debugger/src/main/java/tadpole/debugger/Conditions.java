package tadpole.debugger;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * What a game's text depends on, besides its build and its input.
 *
 * @param seed from which each turn gets random numbers of its own; empty for the one sequence that {@code -S} gives
 */
public record Conditions(Player player, OptionalLong seed) {
    /** Those of a script that names none. */
    public static final Conditions STANDARD = new Conditions(Player.SCRIPT, OptionalLong.empty());

    /** The same in every project, so that the tests of several authors share their beginnings. */
    public static final long FIRST_SEED = 1;

    /** Who the game takes to be playing. */
    public enum Player {
        /** Someone in a debugger that shows HTML. */
        HTML,
        /** Someone in a debugger that shows only text. */
        TEXT,
        /** A script, in a plain interpreter. */
        SCRIPT
    }

    public static Conditions of(Player player, long seed) {
        return new Conditions(player, OptionalLong.of(seed));
    }

    /** The seed, as the VM takes it. */
    public @Nullable Long steadySeed() {
        return seed.isPresent() ? seed.getAsLong() : null;
    }
}
