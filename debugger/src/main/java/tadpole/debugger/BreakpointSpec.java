package tadpole.debugger;

import org.jspecify.annotations.Nullable;

/**
 * A breakpoint as the author wants it.
 *
 * @param condition an expression that must be true, or empty. A faulty one stops once, says why, and is then ignored
 *     along with its breakpoint.
 * @param hitCount the first arrival, with the condition true, that counts; 0 and 1 both mean every one
 * @param logMessage if not empty, this is logged instead of stopping. It may embed {@code <<expression>>} or {@code
 *     {expression}}.
 */
public record BreakpointSpec(Trigger trigger, String condition, int hitCount, String logMessage, boolean enabled) {
    public static BreakpointSpec on(Trigger trigger) {
        return new BreakpointSpec(trigger, "", 0, "", true);
    }

    public static BreakpointSpec at(SourceLocation location) {
        return on(new Trigger.Line(location));
    }

    public BreakpointSpec withTrigger(Trigger newTrigger) {
        return new BreakpointSpec(newTrigger, condition, hitCount, logMessage, enabled);
    }

    public BreakpointSpec withCondition(String newCondition) {
        return new BreakpointSpec(trigger, newCondition, hitCount, logMessage, enabled);
    }

    public BreakpointSpec withHitCount(int newHitCount) {
        return new BreakpointSpec(trigger, condition, newHitCount, logMessage, enabled);
    }

    public BreakpointSpec withLogMessage(String newLogMessage) {
        return new BreakpointSpec(trigger, condition, hitCount, newLogMessage, enabled);
    }

    public BreakpointSpec withEnabled(boolean newEnabled) {
        return new BreakpointSpec(trigger, condition, hitCount, logMessage, newEnabled);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BreakpointSpec that
                && trigger.equals(that.trigger)
                && condition.equals(that.condition)
                && hitCount == that.hitCount
                && logMessage.equals(that.logMessage)
                && enabled == that.enabled;
    }

    @Override
    public int hashCode() {
        return trigger.hashCode();
    }
}
