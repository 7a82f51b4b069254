package tadpole.vm.runtime.intrinsics.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lists the readings of a sentence, guided by a chart. They come in the order of the alternatives, leftmost choice first,
 * and a left-recursive match comes before the shorter one that it extends.
 *
 * <p>An alternative with badness is put aside. If a round finds no reading, the next takes up the least bad of those.
 */
final class DerivationSearch {
    /**
     * A production to be matched.
     *
     * @param wanted the ends from which the whole sentence can be finished
     * @param useful those, and the ends that left recursion can carry to one of them
     * @param caller the derivation that waits for the match; null, like its goal, for the root
     */
    private record Goal(
            GrammarProduction production,
            int position,
            BitSet wanted,
            BitSet useful,
            @Nullable Derivation caller,
            @Nullable Goal callerGoal) {}

    private record PutAside(Derivation derivation, Goal goal) {
        int badness() {
            return derivation.alternative().badness;
        }
    }

    private final Chart chart;
    private final Sentence sentence;
    private final List<Derivation> readings = new ArrayList<>();
    private final BitSet scratch = new BitSet();
    private List<PutAside> putAside = new ArrayList<>();

    DerivationSearch(Chart chart, Sentence sentence) {
        this.chart = chart;
        this.sentence = sentence;
    }

    List<Derivation> from(GrammarProduction root) {
        BitSet ends = chart.fill(root);
        BitSet wanted = new BitSet();
        for (int end = ends.nextSetBit(0); end >= 0; end = ends.nextSetBit(end + 1)) {
            wanted.set(end, Chart.isStarred(end) || Chart.position(end) == sentence.length());
        }
        if (!wanted.isEmpty()) {
            pursue(new Goal(root, 0, wanted, usefulEnds(root, 0, wanted), null, null));
        }
        while (readings.isEmpty() && !putAside.isEmpty()) {
            takeUpLeastBad();
        }
        return readings;
    }

    private void takeUpLeastBad() {
        List<PutAside> waiting = putAside;
        putAside = new ArrayList<>();
        int least = Integer.MAX_VALUE;
        for (PutAside each : waiting) {
            least = Math.min(least, each.badness());
        }
        List<PutAside> worse = new ArrayList<>();
        for (PutAside each : waiting) {
            if (each.badness() == least) {
                advance(each.derivation(), each.goal());
            } else {
                worse.add(each);
            }
        }
        putAside.addAll(worse);
    }

    private BitSet usefulEnds(GrammarProduction production, int position, BitSet wanted) {
        BitSet ends = chart.ends(production, position);
        BitSet useful = (BitSet) wanted.clone();
        for (int end = ends.previousSetBit(wanted.length()); end >= 0; end = ends.previousSetBit(end - 1)) {
            if (!useful.get(end)) {
                scratch.clear();
                chart.addExtensions(production, end, scratch);
                useful.set(end, scratch.intersects(useful));
            }
        }
        return useful;
    }

    private void pursue(Goal goal) {
        List<Derivation> starts = new ArrayList<>();
        for (Alternative alternative : sentence.candidates(goal.production(), goal.position())) {
            if (canFinish(alternative, 0, Chart.place(goal.position()), goal)) {
                starts.add(Derivation.startOf(alternative, goal.position()));
            }
        }
        advanceGood(starts, goal);
        putBadAside(starts, goal);
    }

    private boolean canFinish(Alternative alternative, int index, int place, Goal goal) {
        scratch.clear();
        chart.addEnds(alternative, index, place, scratch);
        return scratch.intersects(goal.useful());
    }

    private void advanceGood(List<Derivation> starts, Goal goal) {
        for (Derivation start : starts) {
            if (start.alternative().badness == 0) {
                advance(start, goal);
            }
        }
    }

    /** Among bad alternatives the last comes first. */
    private void putBadAside(List<Derivation> starts, Goal goal) {
        for (int i = starts.size() - 1; i >= 0; i--) {
            if (starts.get(i).alternative().badness != 0) {
                putAside.add(new PutAside(starts.get(i), goal));
            }
        }
    }

    /** The chart has vouched for the derivation, so its words need no checking. */
    private void advance(Derivation start, Goal goal) {
        Derivation derivation = start;
        while (!derivation.isComplete() && derivation.nextItem().kind != Item.Kind.PRODUCTION) {
            derivation = derivation.then(chart.after(derivation.nextItem(), derivation.place()), null);
        }
        if (derivation.isComplete()) {
            complete(derivation, goal);
        } else {
            descend(derivation, goal);
        }
    }

    private void descend(Derivation caller, Goal goal) {
        GrammarProduction production = chart.production(caller.nextItem());
        int position = Chart.position(caller.place());
        BitSet ends = chart.ends(production, position);
        BitSet wanted = new BitSet();
        for (int end = ends.nextSetBit(0); end >= 0; end = ends.nextSetBit(end + 1)) {
            wanted.set(end, canFinish(caller.alternative(), caller.matched() + 1, end, goal));
        }
        // A production that derives itself and nothing more would have endless readings.
        for (Goal outer = goal; outer != null && outer.position() == position; outer = outer.callerGoal()) {
            if (outer.production().equals(production) && outer.wanted().equals(wanted)) {
                return;
            }
        }
        pursue(new Goal(production, position, wanted, usefulEnds(production, position, wanted), caller, goal));
    }

    private void complete(Derivation match, Goal goal) {
        if (isEmptyExtension(match, goal)) {
            return;
        }
        List<Derivation> extensions = new ArrayList<>();
        int resumption = Chart.place(Chart.position(match.place()));
        for (Alternative alternative : goal.production().openings().extensions) {
            if (canFinish(alternative, 1, resumption, goal)) {
                extensions.add(Derivation.startOf(alternative, goal.position()).then(resumption, match));
            }
        }
        advanceGood(extensions, goal);
        if (goal.wanted().get(match.place())) {
            deliver(match, goal.caller(), goal.callerGoal());
        }
        putBadAside(extensions, goal);
    }

    /** Left recursion that gets no further could be repeated for ever. */
    private static boolean isEmptyExtension(Derivation match, Goal goal) {
        if (!match.alternative().startsWith(goal.production())) {
            return false;
        }
        Derivation first = match;
        while (first.matched() > 1) {
            first = Objects.requireNonNull(first.previous());
        }
        return match.place() <= Objects.requireNonNull(first.child()).place();
    }

    private void deliver(Derivation match, @Nullable Derivation caller, @Nullable Goal callerGoal) {
        if (caller == null || callerGoal == null) {
            readings.add(match);
        } else {
            advance(caller.then(match.place(), match), callerGoal);
        }
    }
}
