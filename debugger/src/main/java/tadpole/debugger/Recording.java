package tadpole.debugger;

import java.util.List;

/**
 * What the player did in a run: enough to play a rebuilt game to the same turn.
 *
 * @param seeds the random seeds that the game asked for, in order
 * @param opening the text before the first input
 * @param midTurn whether the game was still at work on the last input, so that breakpoints apply to it
 */
public record Recording(List<Long> seeds, String opening, List<Step> steps, boolean midTurn) {
    public static final Recording EMPTY = new Recording(List.of(), "", List.of(), false);

    public Recording {
        seeds = List.copyOf(seeds);
        steps = List.copyOf(steps);
    }

    /** One input, and the text that followed it, cut short if it was very long. */
    public record Step(InputKind kind, String input, String response) {}

    /**
     * How a run compares with the recording that it played, word for word.
     *
     * @param turn the first turn whose text differs: 0 for the opening, -1 if none does
     * @param event that turn's input, for {@link Timeline#goToEvent}
     */
    public record Comparison(int turn, int event, String command, String before, String after) {
        public static final Comparison SAME = new Comparison(-1, 0, "", "", "");
    }

    /** As a standard TADS command script, or as an event script if there was any input but lines. */
    public String toScript() {
        boolean events = steps.stream().anyMatch(step -> step.kind() != InputKind.LINE);
        StringBuilder script = new StringBuilder(events ? "<eventscript>\n" : "");
        for (Step step : steps) {
            script.append(events ? step.kind().inEventScript(step.input()) : ">" + step.input())
                    .append('\n');
        }
        return script.toString();
    }
}
