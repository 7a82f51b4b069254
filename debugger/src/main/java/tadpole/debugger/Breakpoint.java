package tadpole.debugger;

/**
 * A line breakpoint.
 *
 * @param location the nearest executable line to the one requested
 * @param verified false if the file has no code at all, in which case the location is the requested one
 */
public record Breakpoint(SourceLocation location, boolean verified) {}
