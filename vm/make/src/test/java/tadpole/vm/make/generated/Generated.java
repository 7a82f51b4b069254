package tadpole.vm.make.generated;

/** A program that a generator made, and all that is needed to make it again. */
record Generated(String kind, long seed, String source) {
    /** For the message of a failure. */
    @Override
    public String toString() {
        return kind + " with seed " + seed + ":\n" + source;
    }
}
