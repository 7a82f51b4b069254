package tadpole.ui.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The options of {@code tadpole run}, which are frob's. One with no description is accepted and ignored. */
enum RunOption {
    REPLAY('R', "replay", "FILE", "Read input from a script, then from the keyboard."),
    RESTORE('r', "restore", "FILE", "Start from a saved game."),
    LOG_INPUT('L', "log-input", "FILE", "Record the player's input."),
    NO_SEED_RAND('S', "no-seed-rand", "", "Give the same random numbers on every run."),
    CHARACTER_SET('k', "character-set", "NAME", "Read and write this character set."),
    SAFETY_LEVEL('s', "safety-level", "LEVEL", "Limit the game's use of files (default 2)."),
    NO_CHDIR('d', "no-chdir", "", "Keep the game's files in the working directory."),
    HELP('h', "help", "", "Show this help and exit."),
    VERSION('v', "version", "", "Show the version and exit."),
    INTERFACE('i', "interface", "NAME", ""),
    NO_PAUSE('p', "no-pause", "", ""),
    NO_SCROLLING('c', "no-scrolling", "", ""),
    SCROLL_BUFFER('e', "scroll-buffer", "KB", ""),
    UNDO_SIZE('u', "undo-size", "FACTOR", ""),
    NO_COLORS('n', "no-colors", "", ""),
    FORCE_COLORS('f', "force-colors", "", ""),
    NO_DEFCOLORS('o', "no-defcolors", "", ""),
    TCOLOR('t', "tcolor", "COLOR", ""),
    BCOLOR('b', "bcolor", "COLOR", ""),
    STAT_TCOLOR('l', "stat-tcolor", "COLOR", ""),
    STAT_BCOLOR('g', "stat-bcolor", "COLOR", ""),
    NET_SAFETY_LEVEL('N', "net-safety-level", "LEVEL", "");

    private final char letter;
    private final String longName;
    private final String valueLabel;
    private final String description;

    RunOption(char letter, String name, String valueLabel, String description) {
        this.letter = letter;
        this.longName = "--" + name;
        this.valueLabel = valueLabel;
        this.description = description;
    }

    static RunOption withLetter(char letter) throws UsageException {
        for (RunOption option : values()) {
            if (option.letter == letter) {
                return option;
            }
        }
        throw new UsageException("unknown option '-" + letter + "'");
    }

    /** Finds a long option. As in frob, case does not matter and any unambiguous beginning will do. */
    static RunOption withLongName(String typed) throws UsageException {
        String prefix = typed.toLowerCase(Locale.ROOT);
        List<RunOption> matches = new ArrayList<>();
        for (RunOption option : values()) {
            if (option.longName.startsWith(prefix)) {
                matches.add(option);
            }
        }
        if (matches.isEmpty()) {
            throw new UsageException("unknown option '" + typed + "'");
        }
        if (matches.size() > 1) {
            List<String> names = matches.stream().map(RunOption::longName).toList();
            throw new UsageException("option '" + typed + "' could be " + String.join(" or ", names));
        }
        return matches.get(0);
    }

    String longName() {
        return longName;
    }

    boolean takesValue() {
        return !valueLabel.isEmpty();
    }

    static String help() {
        StringBuilder honoured = new StringBuilder();
        StringBuilder ignored = new StringBuilder();
        for (RunOption option : values()) {
            String synopsis = "  -" + option.letter + ", " + option.longName + " " + option.valueLabel;
            if (option.description.isEmpty()) {
                ignored.append(synopsis.stripTrailing()).append('\n');
            } else {
                honoured.append("%-29s%s\n".formatted(synopsis, option.description));
            }
        }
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
                %s""".formatted(honoured, ignored);
    }
}
