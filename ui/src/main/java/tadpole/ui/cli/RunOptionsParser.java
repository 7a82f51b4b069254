package tadpole.ui.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads the words after {@code tadpole run}, whose options are frob's. */
final class RunOptionsParser {
    private static final Option REPLAY =
            new Option("R", "replay", "FILE", "Read input from a script, then from the keyboard.");
    private static final Option RESTORE = new Option("r", "restore", "FILE", "Start from a saved game.");
    private static final Option LOG_INPUT = new Option("L", "log-input", "FILE", "Record the player's input.");
    private static final Option NO_SEED_RAND =
            new Option("S", "no-seed-rand", "", "Give the same random numbers on every run.");
    private static final Option CHARACTER_SET =
            new Option("k", "character-set", "NAME", "Read and write this character set.");
    private static final Option SAFETY_LEVEL =
            new Option("s", "safety-level", "LEVEL", "Limit the game's use of files (default 2).");
    private static final Option NO_CHDIR =
            new Option("d", "no-chdir", "", "Keep the game's files in the working directory.");
    private static final Option HELP = new Option("h", "help", "", "Show this help and exit.");
    private static final Option VERSION = new Option("v", "version", "", "Show the version and exit.");

    private static final List<Option> HONOURED =
            List.of(REPLAY, RESTORE, LOG_INPUT, NO_SEED_RAND, CHARACTER_SET, SAFETY_LEVEL, NO_CHDIR, HELP, VERSION);
    private static final List<Option> IGNORED = List.of(
            new Option("i", "interface", "NAME", ""),
            new Option("p", "no-pause", "", ""),
            new Option("c", "no-scrolling", "", ""),
            new Option("e", "scroll-buffer", "KB", ""),
            new Option("u", "undo-size", "FACTOR", ""),
            new Option("n", "no-colors", "", ""),
            new Option("f", "force-colors", "", ""),
            new Option("o", "no-defcolors", "", ""),
            new Option("t", "tcolor", "COLOR", ""),
            new Option("b", "bcolor", "COLOR", ""),
            new Option("l", "stat-tcolor", "COLOR", ""),
            new Option("g", "stat-bcolor", "COLOR", ""),
            new Option("N", "net-safety-level", "LEVEL", ""));

    private static final String DEFAULT_SAFETY = "2";

    private RunOptionsParser() {}

    static List<Option> options() {
        List<Option> all = new ArrayList<>(HONOURED);
        all.addAll(IGNORED);
        return all;
    }

    static RunRequest parse(List<String> words) throws UsageException {
        OptionReader given = OptionReader.read(options(), OptionReader.Style.FROB, words);
        if (given.has(HELP)) {
            return RunRequest.Information.HELP;
        }
        if (given.has(VERSION)) {
            return RunRequest.Information.VERSION;
        }
        Path game = ProjectFiles.completed(given.game("play"), ".t3");
        String safety = safetyDigits(given);
        return new RunOptions(
                game,
                given.gameArguments(),
                given.pathOf(REPLAY),
                given.pathOf(RESTORE),
                given.pathOf(LOG_INPUT),
                given.valueOf(CHARACTER_SET),
                !given.has(NO_SEED_RAND),
                !given.has(NO_CHDIR),
                safety.charAt(0) - '0',
                safety.charAt(safety.length() - 1) - '0');
    }

    private static String safetyDigits(OptionReader given) throws UsageException {
        String digits = Objects.requireNonNullElse(given.valueOf(SAFETY_LEVEL), DEFAULT_SAFETY);
        if (digits.length() > 2 || !isLevel(digits.charAt(0)) || !isLevel(digits.charAt(digits.length() - 1))) {
            throw new UsageException("the safety level must be one or two digits from 0 to 4, not '" + digits + "'");
        }
        return digits;
    }

    private static boolean isLevel(char digit) {
        return digit >= '0' && digit <= '4';
    }

    static String help() {
        return """
                Usage: tadpole run [options] GAME.t3 [args]
                Plays a game in the terminal. The words after GAME.t3 go to the game.

                %s
                Safety levels (two digits set reading and writing separately):
                  0  read and write anywhere
                  1  read anywhere, write in the game's folder
                  2  read and write in the game's folder
                  3  read in the game's folder, write nowhere
                  4  no files

                Accepted as in frob, and ignored:
                %s""".formatted(Option.help(HONOURED), Option.help(IGNORED));
    }
}
