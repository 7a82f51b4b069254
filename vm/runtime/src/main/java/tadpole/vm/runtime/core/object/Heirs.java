package tadpole.vm.runtime.core.object;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lineages that depend on one object, so that a change to it can invalidate just their caches. */
final class Heirs {
    private static final int FIRST_PRUNING = 64;

    /** Unordered, which is harmless: only caches depend on it. */
    private final Set<Lineage> dependents = new HashSet<>();

    private final Map<List<Integer>, Lineage> mixed = new HashMap<>();
    private @Nullable Lineage direct;
    private @Nullable Layout emptyLayout;
    private int nextPruning = FIRST_PRUNING;
    private @Nullable HeirIndex index;

    HeirIndex index() {
        if (index == null) {
            index = new HeirIndex();
        }
        return index;
    }

    /** The shared lineage of a superclass list that begins with this object. */
    Lineage lineageOf(int[] superclasses) {
        if (superclasses.length > 1) {
            Lineage fresh = new Lineage(superclasses);
            Lineage known = mixed.putIfAbsent(fresh.key(), fresh);
            return known == null ? fresh : known;
        }
        return directLineage(superclasses[0]);
    }

    Lineage directLineage(int ownId) {
        if (direct == null) {
            direct = new Lineage(ownId);
        }
        return direct;
    }

    Layout emptyLayout() {
        if (emptyLayout == null) {
            emptyLayout = new Layout();
        }
        return emptyLayout;
    }

    void add(Lineage dependent) {
        // A lineage that has forgotten its order registers again if it is ever used again.
        if (dependents.size() >= nextPruning) {
            for (Iterator<Lineage> each = dependents.iterator(); each.hasNext(); ) {
                if (!each.next().isOrdered()) {
                    each.remove();
                }
            }
            nextPruning = Math.max(FIRST_PRUNING, dependents.size() * 2);
        }
        dependents.add(dependent);
    }

    void propertyAdded(int property) {
        for (Lineage lineage : dependents) {
            if (lineage.hasCached(property)) {
                lineage.forgetPlaces();
            }
        }
    }

    void invalidate() {
        for (Lineage lineage : dependents) {
            lineage.forgetOrder();
        }
        dependents.clear();
    }
}
