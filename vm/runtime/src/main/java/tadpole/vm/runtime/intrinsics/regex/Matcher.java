package tadpole.vm.runtime.intrinsics.regex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.intrinsics.unicode.CaseFolding;

/**
 * Tries a pattern at one position, backtracking on a stack of its own that it keeps from one attempt to the next.
 *
 * <p>A TADS pattern does not settle for the first way that matches. At each choice both ways are followed to the end of
 * the pattern, and the one that ends later wins, or the one that ends sooner if the choice is lazy or under {@code
 * <Min>}. The second way is skipped when its {@link Reach} shows that it cannot win, which is nearly always.
 */
final class Matcher {
    static final int FAILED = -1;

    private static final int STEPS_BETWEEN_POLLS = 1 << 14;
    private static final int ANYWHERE = -1;

    // Each entry of the stack is four integers: three operands, and one of these on top.
    /** A register, and the value that it had. */
    private static final int UNDO = 0;
    /** The state at which a second way begins, its position, and whether the shorter match wins. */
    private static final int SECOND_WAY = 1;
    /** A RUN state, the position at which it was last left, and the last position at which it can be left. */
    private static final int REST_OF_RUN = 2;
    /** Where a first way ended, and whether the shorter match wins. That way's groups lie beneath the entry. */
    private static final int RIVAL = 3;
    /** A LOOP state that was left lazily, and the position. */
    private static final int ANOTHER_TURN = 4;

    private static final int ENTRY_SIZE = 4;

    private final Runnable poll;
    private final int[] captured = new int[Groups.SIZE];
    private int[] registers = new int[Groups.SIZE];
    private int[] stack = new int[256];
    private int top;
    private int stepsToPoll = STEPS_BETWEEN_POLLS;

    private State[] states = new State[0];
    private int boundCount;
    private String subject = "";
    private int limit;

    /** Where the way that {@link #backtrack} chose goes on. */
    private int resumePosition;
    /** Where the best match among the ways unwound so far ends. Its groups are in {@link #captured}. */
    private int bestEnd;

    /** {@code poll} is called now and then during a long match, and may throw to abandon it. */
    Matcher(Runnable poll) {
        this.poll = poll;
    }

    /** Sets up for attempts that take no text beyond {@code end}. Anchors and assertions still see all of it. */
    void prepare(Regex regex, String text, int end) {
        states = regex.states;
        boundCount = 2 * (regex.groupCount + 1);
        subject = text;
        limit = end;
        top = 0;
        if (registers.length < regex.registerCount) {
            registers = new int[regex.registerCount];
        }
        Arrays.fill(registers, 0, Groups.SIZE, -1);
    }

    /** Where the match that begins at {@code start} ends, or {@link #FAILED}. */
    int attempt(Regex regex, int start) {
        return run(regex.start, start, ANYWHERE);
    }

    /** Stores the result of the latest attempt, which must have succeeded. */
    void report(int start, int end, Groups groups) {
        captured[0] = start;
        captured[1] = end;
        groups.set(subject, captured, boundCount / 2 - 1);
    }

    /** Leaves the stack and the registers as it found them. */
    private int run(State first, int start, int assertedEnd) {
        int base = top;
        State state = first;
        int position = start;
        while (true) {
            if (--stepsToPoll < 0) {
                stepsToPoll = STEPS_BETWEEN_POLLS;
                poll.run();
            }
            State next = state.next;
            int end = FAILED;
            switch (state.kind) {
                case State.ACCEPT -> {
                    System.arraycopy(registers, 0, captured, 0, boundCount);
                    end = position;
                    position = FAILED;
                }
                case State.ASSERTED -> {
                    if (assertedEnd == ANYWHERE || position == assertedEnd) {
                        discardChoices(base);
                        return position;
                    }
                    position = FAILED;
                }
                case State.TEXT -> position = afterText(state.text, position);
                case State.FOLDED_TEXT -> position = CaseFolding.endOfMatch(state.text, subject, position, limit);
                case State.CHARACTER ->
                    position = position < limit && state.set.contains(subject.charAt(position)) ? position + 1 : FAILED;
                case State.RUN -> position = enterRun(state, position);
                case State.ANCHOR -> position = state.anchor.holds(subject, position) ? position : FAILED;
                case State.FORK -> next = fork(state, position);
                case State.MARK -> assign(state.register, position);
                case State.BACK_REFERENCE -> position = afterCopyOfGroup(state.register, position);
                case State.ENTER_LOOP -> assign(next.register, 0);
                case State.LOOP -> {
                    if (isIdleTurn(state, position)) {
                        position = FAILED;
                    } else {
                        next = loop(state, position);
                    }
                }
                default -> position = isAsserted(state, position) == state.negated ? FAILED : position;
            }
            if (position == FAILED) {
                bestEnd = end;
                next = backtrack(base);
                if (next == null) {
                    return bestEnd;
                }
                position = resumePosition;
            }
            state = next;
        }
    }

    private int afterText(String text, int position) {
        int end = position + text.length();
        return end <= limit && subject.startsWith(text, position) ? end : FAILED;
    }

    /** Case counts here even under {@code <NoCase>}, as in the reference. */
    private int afterCopyOfGroup(int register, int position) {
        int start = registers[register];
        int length = registers[register + 1] - start;
        boolean matches = start >= 0
                && length >= 0
                && length <= limit - position
                && subject.regionMatches(position, subject, start, length);
        return matches ? position + length : FAILED;
    }

    private State fork(State fork, int position) {
        if (!admits(fork.next, position)) {
            return fork.other;
        }
        offerSecondWay(fork.other, position, fork.prefersShortest);
        return fork.next;
    }

    private void offerSecondWay(State way, int position, boolean prefersShortest) {
        if (admits(way, position)) {
            push(way.id, position, prefersShortest ? 1 : 0, SECOND_WAY);
        }
    }

    private int enterRun(State run, int position) {
        int nearest = position + run.least;
        int bound = position + Math.min(run.most, limit - position);
        if (nearest > bound) {
            return FAILED;
        }
        int reached = run.set.endOfRun(subject, position, run.lazy ? nearest : bound);
        stepsToPoll -= (reached - position) >> 4;
        if (reached < nearest) {
            return FAILED;
        }
        return run.lazy ? leaveRun(run, nearest, bound) : leaveRun(run, reached, nearest);
    }

    /** Finds the first position from {@code from} to {@code last} at which the rest of the pattern might match. */
    private int leaveRun(State run, int from, int last) {
        int position = from;
        while (!admits(run.next, position)) {
            position = nextExit(run, position, last);
            if (position == FAILED) {
                return FAILED;
            }
            stepsToPoll--;
        }
        if (position != last) {
            push(run.id, position, last, REST_OF_RUN);
        }
        return position;
    }

    private int nextExit(State run, int position, int last) {
        if (position == last) {
            return FAILED;
        } else if (!run.lazy) {
            return position - 1;
        }
        return run.set.contains(subject.charAt(position)) ? position + 1 : FAILED;
    }

    /** An endless loop may take a turn that matches nothing only as its first, or to make up its least count. */
    private boolean isIdleTurn(State loop, int position) {
        return loop.most == Reach.UNBOUNDED
                && registers[loop.register] > Math.max(loop.least, 1)
                && registers[loop.register + 1] == position;
    }

    private State loop(State loop, int position) {
        int count = registers[loop.register];
        if (count >= loop.least) {
            if (count >= loop.most || !admits(loop.other, position)) {
                return loop.next;
            } else if (!loop.lazy) {
                offerSecondWay(loop.next, position, loop.prefersShortest);
            } else if (admits(loop.next, position)) {
                push(loop.id, position, 0, ANOTHER_TURN);
                return loop.next;
            }
        }
        return beginTurn(loop, position);
    }

    private State beginTurn(State loop, int position) {
        assign(loop.register, registers[loop.register] + 1);
        assign(loop.register + 1, position);
        return loop.other;
    }

    private boolean isAsserted(State assertion, int position) {
        int outerLimit = limit;
        limit = subject.length();
        boolean found = matchesBeside(assertion, position);
        limit = outerLimit;
        return found;
    }

    private boolean matchesBeside(State assertion, int position) {
        State body = assertion.other;
        if (assertion.kind == State.LOOK_AHEAD) {
            return admits(body, position) && run(body, position, ANYWHERE) != FAILED;
        }
        int earliest = Math.max(0, position - body.reach.longest());
        for (int start = position - body.reach.shortest(); start >= earliest; start--) {
            if (admits(body, start) && run(body, start, position) != FAILED) {
                return true;
            }
        }
        return false;
    }

    /** Unwinds to the next way that is worth following. Null if there is none above {@code base}. */
    private @Nullable State backtrack(int base) {
        while (top > base) {
            top -= ENTRY_SIZE;
            int first = stack[top];
            int second = stack[top + 1];
            int third = stack[top + 2];
            resumePosition = second;
            switch (stack[top + 3]) {
                case UNDO -> registers[first] = second;
                case RIVAL -> settle(first, second != 0);
                case SECOND_WAY -> {
                    if (challenge(states[first], second, third != 0)) {
                        return states[first];
                    }
                }
                case ANOTHER_TURN -> {
                    if (challenge(states[first].other, second, true)) {
                        return beginTurn(states[first], second);
                    }
                }
                default -> {
                    if (resumeRun(states[first], second, third)) {
                        return states[first].next;
                    }
                }
            }
        }
        return null;
    }

    private boolean resumeRun(State run, int previous, int last) {
        int position = nextExit(run, previous, last);
        // A greedy run backs up, so under <Min> its best hope lies at its last exit rather than its next.
        boolean bestHopeIsLast = run.prefersShortest && !run.lazy;
        if (position == FAILED || !canWin(run.next, bestHopeIsLast ? last : position, run.prefersShortest)) {
            return false;
        }
        resumePosition = leaveRun(run, position, last);
        if (resumePosition == FAILED) {
            return false;
        }
        keepRival(run.prefersShortest);
        return true;
    }

    private boolean challenge(State way, int position, boolean prefersShortest) {
        boolean worthTrying = canWin(way, position, prefersShortest);
        if (worthTrying) {
            keepRival(prefersShortest);
        }
        return worthTrying;
    }

    private boolean canWin(State way, int position, boolean prefersShortest) {
        if (bestEnd == FAILED) {
            return true;
        }
        return prefersShortest
                ? way.reach.shortest() < bestEnd - position
                : bestEnd < limit && way.reach.longest() > bestEnd - position;
    }

    /** Sets the best match so far aside while another way is followed. */
    private void keepRival(boolean prefersShortest) {
        if (bestEnd != FAILED) {
            reserve(boundCount);
            System.arraycopy(captured, 0, stack, top, boundCount);
            top += boundCount;
            push(bestEnd, prefersShortest ? 1 : 0, 0, RIVAL);
        }
    }

    private void settle(int rivalEnd, boolean prefersShortest) {
        top -= boundCount;
        if (bestEnd == FAILED || (prefersShortest ? rivalEnd <= bestEnd : rivalEnd >= bestEnd)) {
            bestEnd = rivalEnd;
            System.arraycopy(stack, top, captured, 0, boundCount);
        }
    }

    /** One way through an assertion is enough, and what it captured is forgotten. It has left no rivals. */
    private void discardChoices(int base) {
        while (top > base) {
            top -= ENTRY_SIZE;
            if (stack[top + 3] == UNDO) {
                registers[stack[top]] = stack[top + 1];
            }
        }
    }

    private boolean admits(State state, int position) {
        return state.reach.admits(subject, position, limit);
    }

    private void assign(int register, int value) {
        push(register, registers[register], 0, UNDO);
        registers[register] = value;
    }

    private void push(int first, int second, int third, int kind) {
        reserve(ENTRY_SIZE);
        stack[top] = first;
        stack[top + 1] = second;
        stack[top + 2] = third;
        stack[top + 3] = kind;
        top += ENTRY_SIZE;
    }

    private void reserve(int count) {
        if (top + count > stack.length) {
            stack = Arrays.copyOf(stack, 2 * stack.length);
        }
    }
}
