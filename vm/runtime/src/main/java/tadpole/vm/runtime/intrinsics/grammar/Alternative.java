package tadpole.vm.runtime.intrinsics.grammar;

import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;

/** One way to match a production: a run of items, with no groups left in it. Immutable. */
final class Alternative {
    /** Unused, but a program can see it. */
    final int score;

    final int badness;
    final long matchClass;
    final Item[] items;

    Alternative(int score, int badness, long matchClass, Item[] items) {
        this.score = score;
        this.badness = badness;
        this.matchClass = matchClass;
        this.items = items;
    }

    /** Whether this starts with the given production. For its own production, that is left recursion. */
    boolean startsWith(GrammarProduction production) {
        return items.length > 0 && items[0].value == production.value();
    }

    static Alternative read(ObjectReader in) {
        int score = in.int16();
        int badness = in.int16();
        long matchClass = in.reference();
        Item[] items = new Item[in.checkCount(in.uint16(), 3)];
        for (int i = 0; i < items.length; i++) {
            items[i] = Item.read(in);
        }
        return new Alternative(score, badness, matchClass, items);
    }

    void write(ObjectWriter out) {
        out.int16(score);
        out.int16(badness);
        out.reference(matchClass);
        out.int16(items.length);
        for (Item item : items) {
            item.write(out);
        }
    }
}
