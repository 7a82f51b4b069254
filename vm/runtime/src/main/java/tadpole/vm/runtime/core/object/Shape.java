package tadpole.vm.runtime.core.object;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where compiled code has found the properties of objects with one {@link Lineage} and one property index, by the numbers
 * of {@link PropertyNumbers}. Own or inherited, a property is then one array access away.
 */
sealed class Shape permits Layout {
    static final @Nullable PropertyCell[] NO_PLACES = {};

    /** Most objects are seldom looked at, and would not repay an array. */
    private static final int MISSES_BEFORE_LEARNING = 200;

    /** Objects keep this array too, to save a fetch. So it is emptied when it is replaced, which sends them back here. */
    @Nullable
    PropertyCell[] places = NO_PLACES;

    private int misses;

    void learn(Lineage lineage, int number, PropertyCell place) {
        if (places == NO_PLACES) {
            if (++misses < MISSES_BEFORE_LEARNING) {
                return;
            }
            lineage.addShape(this);
        }
        if (number >= places.length) {
            replacePlaces(Arrays.copyOf(places, number + number / 2 + 16));
        }
        places[number] = place;
    }

    void forget() {
        replacePlaces(NO_PLACES);
        misses = 0;
    }

    private void replacePlaces(@Nullable PropertyCell[] replacement) {
        Arrays.fill(places, null);
        places = replacement;
    }
}
