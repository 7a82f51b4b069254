package tadpole.ui.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code tadpole run} was asked to do. Paths are as typed, so a relative one starts at the working directory.
 *
 * @param game the image to play
 * @param arguments the words after the image's name, which belong to the game
 * @param replay a script to read input from before the keyboard
 * @param restore a saved game to start from
 * @param inputLog a file to record the player's input in
 * @param characterSet the terminal's character set as typed, or null for the locale's
 * @param seedRandom false if {@code rand()} must give the same sequence on every run
 * @param useGameFolder whether the game's relative file names start at its own folder, not the working directory
 * @param readSafety the file safety level for reading, from 0 (anywhere) to 4 (nowhere)
 * @param writeSafety the file safety level for writing, from 0 (anywhere) to 4 (nowhere)
 */
record RunOptions(
        Path game,
        List<String> arguments,
        @Nullable Path replay,
        @Nullable Path restore,
        @Nullable Path inputLog,
        @Nullable String characterSet,
        boolean seedRandom,
        boolean useGameFolder,
        int readSafety,
        int writeSafety)
        implements RunRequest {
    RunOptions {
        arguments = List.copyOf(arguments);
    }
}
