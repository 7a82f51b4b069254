package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tadpole.vm.runtime.value.Value;

/**
 * How the story's world differs from what it was at the opening.
 *
 * @param values by cell: an object's property, or with a negative number something that the library keeps elsewhere
 * @param carried how many things the player has in hand
 */
record WorldState(Map<Long, Long> values, int carried) {
    /** That a cell has a value. */
    record Fact(long cell, long value) {
        /** Nil if the cell is no object's. */
        long object() {
            return cell < 0 ? Value.NIL : Value.ofObject((int) (cell >>> Character.SIZE));
        }

        int property() {
            return cell < 0 ? 0 : (char) cell;
        }
    }

    List<Fact> facts() {
        return values.entrySet().stream()
                .map(entry -> new Fact(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** What has become so. */
    List<Fact> since(WorldState earlier) {
        List<Fact> facts = new ArrayList<>();
        values.forEach((cell, value) -> {
            if (!value.equals(earlier.values.get(cell))) {
                facts.add(new Fact(cell, value));
            }
        });
        return facts;
    }
}
