package tadpole.ui.cli.benchmark;

/** The peer for start-up times. */
final class EmptyProgram {
    private EmptyProgram() {}

    public static void main(String[] args) {}
}
