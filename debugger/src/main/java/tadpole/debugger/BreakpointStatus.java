package tadpole.debugger;

/**
 * What became of a breakpoint.
 *
 * @param spec as requested, but with a line moved to the nearest in its object or function that has code or text
 * @param problem why it can never be hit, such as a name that the game does not have; empty if it can
 */
public record BreakpointStatus(BreakpointSpec spec, String problem) {
    public boolean verified() {
        return problem.isEmpty();
    }
}
