package tadpole.debugger.chart;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** The columns, or the rows, of some rooms, with the rules that keep one room level with another or beyond it. */
final class Axis {
    /** The upper room is at least {@code gap} beyond the lower. */
    private record Rule(int lower, int upper, int gap) {}

    /** A state to go back to. */
    static final class Mark {
        private final int[] positions;
        private final int ruleCount;

        private Mark(int[] positions, int ruleCount) {
            this.positions = positions;
            this.ruleCount = ruleCount;
        }
    }

    private final int[] positions;
    private final List<Rule> rules = new ArrayList<>();
    private final List<List<Rule>> rulesByRoom = new ArrayList<>();

    Axis(int rooms) {
        positions = new int[rooms];
        for (int room = 0; room < rooms; room++) {
            rulesByRoom.add(new ArrayList<>());
        }
    }

    int of(int room) {
        return positions[room];
    }

    /** Only for a room that no rule names yet. */
    void put(int room, int position) {
        positions[room] = position;
    }

    Mark mark() {
        return new Mark(positions.clone(), rules.size());
    }

    void returnTo(Mark mark) {
        System.arraycopy(mark.positions, 0, positions, 0, positions.length);
        dropRulesSince(mark);
    }

    /** The rooms stay where those rules have pushed them. */
    void dropRulesSince(Mark mark) {
        while (rules.size() > mark.ruleCount) {
            Rule rule = rules.remove(rules.size() - 1);
            for (int room : new int[] {rule.lower(), rule.upper()}) {
                rulesByRoom.get(room).remove(rulesByRoom.get(room).size() - 1);
            }
        }
    }

    /**
     * Keeps one room before, level with or beyond another, by the sign, and pushes others on to make way. If the rules then
     * contradict each other this is false, and the caller must go back to a mark.
     */
    boolean order(int from, int to, int sign) {
        return sign == 0
                ? add(new Rule(from, to, 0)) && add(new Rule(to, from, 0))
                : add(sign > 0 ? new Rule(from, to, 1) : new Rule(to, from, 1));
    }

    private boolean add(Rule added) {
        rules.add(added);
        rulesByRoom.get(added.lower()).add(added);
        rulesByRoom.get(added.upper()).add(added);
        for (Deque<Rule> toCheck = new ArrayDeque<>(List.of(added)); !toCheck.isEmpty(); ) {
            Rule rule = toCheck.remove();
            if (slack(rule) < 0) {
                if (rule.upper() == added.lower()) {
                    return false;
                }
                positions[rule.upper()] = positions[rule.lower()] + rule.gap();
                toCheck.addAll(rulesByRoom.get(rule.upper()));
            }
        }
        return true;
    }

    private int slack(Rule rule) {
        return positions[rule.upper()] - positions[rule.lower()] - rule.gap();
    }

    /**
     * Moves a room one place, with those that the rules make it push.
     *
     * @param withFollowers whether to take along those that are right behind, too
     */
    void shift(int room, int sign, boolean withFollowers) {
        BitSet moving = new BitSet();
        moving.set(room);
        for (Deque<Integer> queue = new ArrayDeque<>(List.of(room)); !queue.isEmpty(); ) {
            int next = queue.remove();
            for (Rule rule : rulesByRoom.get(next)) {
                boolean isAhead = (rule.lower() == next) == (sign > 0);
                int other = rule.lower() == next ? rule.upper() : rule.lower();
                if (slack(rule) == 0 && (isAhead || withFollowers) && !moving.get(other)) {
                    moving.set(other);
                    queue.add(other);
                }
            }
        }
        moving.stream().forEach(moved -> positions[moved] += sign);
    }
}
