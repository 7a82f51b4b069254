package tadpole.debugger.edit;

import tadpole.debugger.moment.Moment;

/**
 * Something that the author did to a stopped game.
 *
 * @param frame the depth of the frame whose variables the target and the expression mean, or {@link #NO_FRAME}. One deeper
 *     than the stack is the property that is about to be read or displayed.
 * @param expression TADS source, which is evaluated anew each time the edit is performed; empty for a jump
 */
public record Edit(Moment moment, int frame, Target target, String expression) {
    public static final int NO_FRAME = 0;

    /** Whether performing it leaves its moment, by throwing. */
    public boolean jumps() {
        return target instanceof Target.NextStatement;
    }

    /** Whether a replay must repeat it now. A jump waits for {@code leaving}, so that the game can stop here first. */
    public boolean isDue(Moment now, boolean leaving) {
        return !now.isBefore(moment) && (leaving || !jumps());
    }
}
