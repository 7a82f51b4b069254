package tadpole.ui.cli;

/** What the words after {@code tadpole run} ask for: a game to play, or information. */
sealed interface RunRequest permits RunOptions, RunRequest.Information {
    enum Information implements RunRequest {
        HELP,
        VERSION
    }
}
