package tadpole.vm.runtime.intrinsics.grammar;

import java.util.BitSet;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;

/**
 * Where each production can end, given where it starts, whatever the badness. Working that out takes polynomial time, and
 * then {@link DerivationSearch} need never follow a dead end.
 *
 * <p>A <em>place</em> is twice the number of tokens used, plus one if a star has just excused the rest.
 */
final class Chart {
    private static final class Cell {
        final BitSet ends = new BitSet();
        int pass;
        boolean inProgress;
    }

    private final Vm vm;
    private final Sentence sentence;
    private final IdentityHashMap<GrammarProduction, @Nullable Cell[]> cells = new IdentityHashMap<>();
    private int pass;
    private boolean usedUnfinishedCell;
    private boolean grew;

    Chart(Vm vm, Sentence sentence) {
        this.vm = vm;
        this.sentence = sentence;
    }

    static int place(int position) {
        return position << 1;
    }

    static int position(int place) {
        return place >> 1;
    }

    static boolean isStarred(int place) {
        return (place & 1) != 0;
    }

    /** Fills the chart, and gives the root's ends. Only indirect left recursion takes more than one pass. */
    BitSet fill(GrammarProduction root) {
        BitSet ends;
        do {
            pass++;
            usedUnfinishedCell = false;
            grew = false;
            ends = ends(root, 0);
        } while (usedUnfinishedCell && grew);
        return ends;
    }

    GrammarProduction production(Item item) {
        GrammarProduction production = vm.objectAs(item.value, GrammarProduction.class);
        if (production == null) {
            throw new Fault(ErrorCode.OBJECT_OF_WRONG_CLASS)
                    .explained("a grammar rule names an object that is no production");
        }
        return production;
    }

    /** The result must not be changed. */
    BitSet ends(GrammarProduction production, int position) {
        Cell cell = cell(production, position);
        usedUnfinishedCell |= cell.inProgress;
        if (cell.pass == pass) {
            return cell.ends;
        }
        cell.pass = pass;
        cell.inProgress = true;
        BitSet ends = new BitSet();
        for (Alternative alternative : sentence.candidates(production, position)) {
            addEnds(alternative, 0, place(position), ends);
        }
        for (int end = ends.nextSetBit(0); end >= 0; end = ends.nextSetBit(end + 1)) {
            addExtensions(production, end, ends);
        }
        cell.inProgress = false;
        grew |= !ends.equals(cell.ends);
        cell.ends.or(ends);
        return cell.ends;
    }

    private Cell cell(GrammarProduction production, int position) {
        @Nullable Cell[] row = cells.get(production);
        if (row == null) {
            row = new Cell[sentence.length() + 1];
            cells.put(production, row);
        }
        Cell cell = row[position];
        if (cell == null) {
            cell = new Cell();
            row[position] = cell;
        }
        return cell;
    }

    /** Adds the places to which one left-recursive alternative can carry a match that ends at {@code end}. */
    void addExtensions(GrammarProduction production, int end, BitSet ends) {
        for (Alternative alternative : production.openings().extensions) {
            addEnds(alternative, 1, place(position(end)), ends);
        }
    }

    /** Adds the places at which an alternative can end, if the item at {@code index} starts at {@code start}. */
    void addEnds(Alternative alternative, int index, int start, BitSet ends) {
        Item[] items = alternative.items;
        int next = index;
        int place = start;
        // Most alternatives fail on a leading word, so sets are put off until a production brings in a choice.
        while (next < items.length && items[next].kind != Item.Kind.PRODUCTION) {
            place = after(items[next++], place);
            if (place < 0) {
                return;
            }
        }
        if (next == items.length) {
            ends.set(place);
            return;
        }
        BitSet places = ends(production(items[next++]), position(place));
        while (next < items.length && !places.isEmpty()) {
            places = after(items[next++], places);
        }
        ends.or(places);
    }

    private BitSet after(Item item, BitSet starts) {
        BitSet places = new BitSet();
        for (int start = starts.nextSetBit(0); start >= 0; start = starts.nextSetBit(start + 1)) {
            if (item.kind == Item.Kind.PRODUCTION) {
                places.or(ends(production(item), position(start)));
            } else {
                int place = after(item, start);
                if (place >= 0) {
                    places.set(place);
                }
            }
        }
        return places;
    }

    /** The place after an item other than a production, or -1 if it does not match. */
    int after(Item item, int place) {
        if (item.kind == Item.Kind.STAR) {
            return place | 1;
        }
        return sentence.matches(item, position(place)) ? place + place(1) : -1;
    }
}
