package tadpole.vm.compiler.link;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import tadpole.vm.compiler.module.GlobalSymbols;

/**
 * The order in which t3make meets names, which is that of a hash table. It decides IDs and the order of grammar
 * alternatives, and these show in what a game prints, so a game behaves the same here only if they are the same.
 */
final class SymbolOrder {
    private static final int BUCKETS = 512;

    private SymbolOrder() {}

    /** The order in which one module's names get their IDs. */
    static List<String> forNumbering(Collection<String> names, GlobalSymbols symbols) {
        List<Keyed<String>> keyed = new ArrayList<>();
        for (String name : names) {
            GlobalSymbols.Entry entry = symbols.entry(name);
            long tie = entry == null ? Long.MIN_VALUE : ((long) -entry.module() << 32) + entry.position();
            keyed.add(new Keyed<>(name, bucket(name), tie));
        }
        return sorted(keyed);
    }

    /** The order in which numbered, named objects add their words and their grammar rules. */
    static List<LinkedObject> forMerging(List<LinkedObject> objects) {
        List<Keyed<LinkedObject>> keyed = new ArrayList<>();
        for (LinkedObject object : objects) {
            keyed.add(new Keyed<>(object, bucket(object.symbolName()), -object.id));
        }
        return sorted(keyed);
    }

    private static int bucket(String name) {
        int sum = 0;
        for (int i = 0; i < name.length(); i++) {
            sum += name.charAt(i);
        }
        return sum & (BUCKETS - 1);
    }

    private static <T> List<T> sorted(List<Keyed<T>> keyed) {
        Collections.sort(keyed);
        List<T> items = new ArrayList<>(keyed.size());
        for (Keyed<T> each : keyed) {
            items.add(each.item());
        }
        return items;
    }

    private record Keyed<T>(T item, int bucket, long tie) implements Comparable<Keyed<T>> {
        @Override
        public int compareTo(Keyed<T> other) {
            return bucket != other.bucket ? bucket - other.bucket : Long.compare(tie, other.tie);
        }
    }
}
