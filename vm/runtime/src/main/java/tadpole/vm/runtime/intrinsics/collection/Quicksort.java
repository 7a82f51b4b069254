package tadpole.vm.runtime.intrinsics.collection;

import java.util.Arrays;

/**
 * A sort that pauses at each comparison. It is Sedgewick's quicksort with the last element as pivot, because the order
 * of the comparisons, and of elements that compare equal, shows in a game's transcript.
 */
final class Quicksort {
    private final long[] elements;

    /** The ranges still to sort, as pairs of first and last positions; the next is on top. */
    private int[] waiting;

    private int waitingCount;
    private int first;
    private int last;
    private int rising;
    private int falling;
    private long pivot;
    private boolean isFalling;
    private boolean isDone;

    /** Sorts the array in place. */
    Quicksort(long[] elements) {
        this.elements = elements;
        waiting = new int[16];
        postpone(0, elements.length - 1);
        startNextRange();
    }

    Quicksort(Quicksort other) {
        elements = other.elements.clone();
        waiting = other.waiting.clone();
        waitingCount = other.waitingCount;
        first = other.first;
        last = other.last;
        rising = other.rising;
        falling = other.falling;
        pivot = other.pivot;
        isFalling = other.isFalling;
        isDone = other.isDone;
    }

    long[] elements() {
        return elements;
    }

    boolean isDone() {
        return isDone;
    }

    /** The element to compare with the pivot next. */
    long candidate() {
        return elements[isFalling ? falling : rising];
    }

    long pivot() {
        return pivot;
    }

    /** Takes the sign of that comparison, and goes on to the next. */
    void answer(int order) {
        boolean scanGoesOn = isFalling ? order > 0 && --falling != first : order < 0 && ++rising != last;
        if (scanGoesOn) {
            return;
        } else if (!isFalling && --falling != first) {
            isFalling = true;
            return;
        }
        while (falling > rising) {
            swap(rising, falling);
            isFalling = ++rising == last;
            if (!isFalling || --falling != first) {
                return;
            }
        }
        swap(rising, last);
        postpone(rising + 1, last);
        postpone(first, rising - 1);
        startNextRange();
    }

    private void postpone(int from, int to) {
        if (from < to) {
            if (waitingCount == waiting.length) {
                waiting = Arrays.copyOf(waiting, waitingCount * 2);
            }
            waiting[waitingCount++] = from;
            waiting[waitingCount++] = to;
        }
    }

    private void startNextRange() {
        isDone = waitingCount == 0;
        if (!isDone) {
            last = waiting[--waitingCount];
            first = waiting[--waitingCount];
            pivot = elements[last];
            rising = first;
            falling = last;
            isFalling = false;
        }
    }

    private void swap(int one, int other) {
        long held = elements[one];
        elements[one] = elements[other];
        elements[other] = held;
    }
}
