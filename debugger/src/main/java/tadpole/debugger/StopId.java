package tadpole.debugger;

/** Identifies one stop, so that a late request cannot read a game that has moved on. */
public record StopId(long serial) {}
