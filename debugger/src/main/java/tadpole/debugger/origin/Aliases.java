package tadpole.debugger.origin;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.moment.Moment;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.ListObject;
import tadpole.vm.runtime.core.data.StringObject;
import tadpole.vm.runtime.value.Value;

/** Gives each load of a constant a string of its own, so that the program itself carries the load wherever it goes. */
final class Aliases {
    /** Beyond this many, the loads at one place share an alias, and so the moment of the first. */
    private static final int MOST = 100_000;

    private record Shared(Place place, long constant) {}

    private final Vm vm;
    private final Shadows shadows;
    private final Map<Shared, Long> shared = new HashMap<>();
    private int count;

    Aliases(Vm vm, Shadows shadows) {
        this.vm = vm;
        this.shadows = shadows;
    }

    boolean isAlias(long value) {
        return (Value.isString(value) || Value.isList(value)) && vm.heap().isAlias(value);
    }

    /** A list may be long and loaded often, so its loads always share. */
    long of(long constant, Place place, @Nullable Moment now) {
        if (Value.isString(constant) && count < MOST) {
            return of(new Load(place, vm.string(constant), 0, now));
        }
        return shared.computeIfAbsent(new Shared(place, constant), key -> copy(constant, place, now, new HashMap<>()));
    }

    /** An element is chosen when it is taken out of its list. */
    long renewed(long alias, @Nullable Moment now) {
        return count < MOST ? of(loadOf(alias).at(now)) : alias;
    }

    Load loadOf(long alias) {
        return Objects.requireNonNull(shadows.of(vm.string(alias))).all().get(0).load();
    }

    private long of(Load load) {
        // The copy is wanted for its identity.
        String text = new String(load.text());
        shadows.put(text, Spans.of(load));
        count++;
        return vm.heap().addAlias(new StringObject(text));
    }

    private long copy(long value, Place place, @Nullable Moment now, Map<String, Integer> seen) {
        if (!(Value.isString(value) || Value.isList(value)) || Value.payload(value) >= 0) {
            return value;
        } else if (Value.isString(value)) {
            String text = vm.string(value);
            return of(new Load(place, text, seen.merge(text, 1, Integer::sum) - 1, now));
        }
        long[] elements = ((ListObject) vm.heap().get(value)).elements();
        long[] copies = new long[elements.length];
        Arrays.setAll(copies, index -> copy(elements[index], place, now, seen));
        return Arrays.equals(copies, elements) ? value : vm.heap().addAlias(new ListObject(copies));
    }
}
