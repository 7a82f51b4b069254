package tadpole.ui.breakpoints;

import java.util.Map;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.Trigger;

/** Breakpoints as the rows that are kept with a project. */
final class SavedBreakpoints {
    private SavedBreakpoints() {}

    static Map<String, String> toRow(BreakpointSpec spec) {
        return Map.of(
                "kind", TriggerKind.of(spec.trigger()).name(),
                "target", TriggerKind.targetOf(spec.trigger()),
                "condition", spec.condition(),
                "hitCount", String.valueOf(spec.hitCount()),
                "logMessage", spec.logMessage(),
                "enabled", String.valueOf(spec.enabled()));
    }

    /** Throws {@link IllegalArgumentException} if the row is damaged. */
    static BreakpointSpec fromRow(Map<String, String> row) {
        Trigger trigger = TriggerKind.valueOf(row.getOrDefault("kind", ""))
                .parse(row.getOrDefault("target", ""))
                .orElseThrow(() -> new IllegalArgumentException("a breakpoint has no target"));
        return new BreakpointSpec(
                trigger,
                row.getOrDefault("condition", ""),
                Integer.parseInt(row.getOrDefault("hitCount", "0")),
                row.getOrDefault("logMessage", ""),
                !"false".equals(row.get("enabled")));
    }
}
