package tadpole.vm.runtime.intrinsics.collection;

import java.util.Arrays;

/**
 * A sort that pauses at each comparison. It is Sedgewick's quicksort with the last element as pivot, because the order
 * of the comparisons, and of elements that compare equal, shows in a game's transcript.
 */
final class Quicksort {
    /** Exchanges the elements at two positions. */
    @FunctionalInterface
    interface Swapper {
        void swap(int one, int other);
    }

    /** The ranges still to sort, as pairs of first and last positions; the next is on top. */
    private int[] waiting;

    private int waitingCount;
    private int first;
    private int last;
    private int rising;
    private int falling;
    private boolean isFalling;
    private boolean isDone;

    Quicksort(int length) {
        waiting = new int[16];
        postpone(0, length - 1);
        startNextRange();
    }

    Quicksort(Quicksort other) {
        waiting = other.waiting.clone();
        waitingCount = other.waitingCount;
        first = other.first;
        last = other.last;
        rising = other.rising;
        falling = other.falling;
        isFalling = other.isFalling;
        isDone = other.isDone;
    }

    boolean isDone() {
        return isDone;
    }

    /** The position of the element to compare with the pivot next. */
    int candidate() {
        return isFalling ? falling : rising;
    }

    int pivot() {
        return last;
    }

    /** Takes the sign of that comparison, and goes on to the next. */
    void answer(int order, Swapper elements) {
        boolean scanGoesOn = isFalling ? order > 0 && --falling != first : order < 0 && ++rising != last;
        if (scanGoesOn) {
            return;
        } else if (!isFalling && --falling != first) {
            isFalling = true;
            return;
        }
        while (falling > rising) {
            elements.swap(rising, falling);
            isFalling = ++rising == last;
            if (!isFalling || --falling != first) {
                return;
            }
        }
        elements.swap(rising, last);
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
            rising = first;
            falling = last;
            isFalling = false;
        }
    }
}
