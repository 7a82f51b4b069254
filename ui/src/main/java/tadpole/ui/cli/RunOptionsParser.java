package tadpole.ui.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the words after {@code tadpole run}.
 *
 * <p>This does not use picocli, whose start-up alone takes several times as long as an empty Java program.
 */
final class RunOptionsParser {
    private static final String DEFAULT_SAFETY = "2";

    private final Deque<String> words;

    // An EnumMap would find the constants by reflection, which is slow at start-up.
    private final Map<RunOption, String> given = new HashMap<>();

    private RunOptionsParser(List<String> words) {
        this.words = new ArrayDeque<>(words);
    }

    static RunRequest parse(List<String> words) throws UsageException {
        RunOptionsParser parser = new RunOptionsParser(words);
        parser.readOptions();
        return parser.request();
    }

    /** Stops at the game's name: what follows it is the game's, even if it looks like an option. */
    private void readOptions() throws UsageException {
        while (!words.isEmpty() && isOption(words.getFirst())) {
            String word = words.removeFirst();
            if (word.equals("--")) {
                return;
            } else if (word.startsWith("--")) {
                readLongOption(word);
            } else {
                readShortOptions(word);
            }
        }
    }

    private static boolean isOption(String word) {
        return word.length() > 1 && word.startsWith("-");
    }

    private void readLongOption(String word) throws UsageException {
        int equals = word.indexOf('=');
        RunOption option = RunOption.withLongName(equals < 0 ? word : word.substring(0, equals));
        if (equals < 0) {
            given.put(option, option.takesValue() ? nextValue(option) : "");
        } else if (option.takesValue()) {
            given.put(option, requireValue(option, word.substring(equals + 1)));
        } else {
            throw new UsageException("option " + option.longName() + " takes no value");
        }
    }

    private void readShortOptions(String cluster) throws UsageException {
        for (int i = 1; i < cluster.length(); i++) {
            RunOption option = RunOption.withLetter(cluster.charAt(i));
            if (option.takesValue()) {
                String attached = cluster.substring(i + 1);
                given.put(option, attached.isEmpty() ? nextValue(option) : attached);
                return;
            }
            given.put(option, "");
        }
    }

    private String nextValue(RunOption option) throws UsageException {
        return requireValue(option, words.pollFirst());
    }

    private static String requireValue(RunOption option, @Nullable String value) throws UsageException {
        if (value == null || value.isEmpty()) {
            throw new UsageException("option " + option.longName() + " needs a value");
        }
        return value;
    }

    private RunRequest request() throws UsageException {
        if (given.containsKey(RunOption.HELP)) {
            return RunRequest.Information.HELP;
        }
        if (given.containsKey(RunOption.VERSION)) {
            return RunRequest.Information.VERSION;
        }
        String game = words.pollFirst();
        if (game == null || game.isEmpty()) {
            throw new UsageException("name a game to play");
        }
        String safety = safetyDigits();
        return new RunOptions(
                toPath(game),
                List.copyOf(words),
                pathOf(RunOption.REPLAY),
                pathOf(RunOption.RESTORE),
                pathOf(RunOption.LOG_INPUT),
                given.get(RunOption.CHARACTER_SET),
                !given.containsKey(RunOption.NO_SEED_RAND),
                !given.containsKey(RunOption.NO_CHDIR),
                safety.charAt(0) - '0',
                safety.charAt(safety.length() - 1) - '0');
    }

    private String safetyDigits() throws UsageException {
        String digits = given.getOrDefault(RunOption.SAFETY_LEVEL, DEFAULT_SAFETY);
        if (digits.length() > 2 || !isLevel(digits.charAt(0)) || !isLevel(digits.charAt(digits.length() - 1))) {
            throw new UsageException("the safety level must be one or two digits from 0 to 4, not '" + digits + "'");
        }
        return digits;
    }

    private static boolean isLevel(char digit) {
        return digit >= '0' && digit <= '4';
    }

    private @Nullable Path pathOf(RunOption option) throws UsageException {
        String name = given.get(option);
        return name == null ? null : toPath(name);
    }

    private static Path toPath(String name) throws UsageException {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new UsageException("'" + name + "' is not a valid file name: " + e.getReason());
        }
    }
}
