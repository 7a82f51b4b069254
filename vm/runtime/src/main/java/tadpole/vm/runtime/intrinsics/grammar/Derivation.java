package tadpole.vm.runtime.intrinsics.grammar;

import org.jspecify.annotations.Nullable;

/**
 * An alternative matched as far as some item. Immutable, so that rival readings share what they agree on.
 *
 * @param matched how many items have matched
 * @param place where the next item starts, as {@link Chart} counts
 * @param previous this without its last item; null if there is none
 * @param child the last item's own derivation, if that item is a production
 */
record Derivation(
        Alternative alternative,
        int matched,
        int place,
        @Nullable Derivation previous,
        @Nullable Derivation child) {
    static Derivation startOf(Alternative alternative, int position) {
        return new Derivation(alternative, 0, Chart.place(position), null, null);
    }

    boolean isComplete() {
        return matched == alternative.items.length;
    }

    Item nextItem() {
        return alternative.items[matched];
    }

    Derivation then(int newPlace, @Nullable Derivation nested) {
        return new Derivation(alternative, matched + 1, newPlace, this, nested);
    }
}
