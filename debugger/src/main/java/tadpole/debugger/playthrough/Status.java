package tadpole.debugger.playthrough;

/** How a turn's latest text stands to the text that it should have. The later ones need the author more. */
public enum Status {
    /** It is as blessed. */
    SAME,
    /** It has no text yet. */
    UNPLAYED,
    /** It has not been blessed, and is as it first was. */
    NEW,
    CHANGED,
    ERROR;

    public Status worse(Status other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public boolean differs() {
        return this == CHANGED || this == ERROR;
    }
}
