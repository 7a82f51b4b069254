package tadpole.ui.cli;

/** Plays a game in the terminal, with no debugger present. */
final class RunCommand {
    private RunCommand() {}

    /** Returns the process's exit code. */
    static int run(RunOptions options) {
        System.err.println("tadpole: " + options.game() + ": cannot be played, as this build has no interpreter");
        return ExitCode.FAILURE;
    }
}
