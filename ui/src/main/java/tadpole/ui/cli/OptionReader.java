package tadpole.ui.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes a command's words apart into options and operands, for the commands that authors run again and again. The others
 * use picocli, whose start-up alone takes several times as long as an empty Java program.
 */
final class OptionReader {
    /** Where options may stand. */
    enum Style {
        /** They end at the first operand: what follows it is the game's, even if it looks like an option. */
        FROB,
        /** As in the commands that use picocli: anywhere before {@code --}, and {@code -R=FILE} is {@code -R FILE}. */
        TADPOLE
    }

    private final List<Option> known;
    private final Style style;
    private final Deque<String> words;
    private final Map<Option, List<String>> given = new HashMap<>();
    private final List<String> operands = new ArrayList<>();

    private OptionReader(List<Option> known, Style style, List<String> words) {
        this.known = known;
        this.style = style;
        this.words = new ArrayDeque<>(words);
    }

    static OptionReader read(List<Option> known, Style style, List<String> words) throws UsageException {
        OptionReader reader = new OptionReader(known, style, words);
        reader.readOptions();
        reader.operands.addAll(reader.words);
        return reader;
    }

    boolean has(Option option) {
        return given.containsKey(option);
    }

    List<String> valuesOf(Option option) {
        return given.getOrDefault(option, List.of());
    }

    /** The last one given. */
    @Nullable
    String valueOf(Option option) {
        List<String> values = valuesOf(option);
        return values.isEmpty() ? null : values.get(values.size() - 1);
    }

    @Nullable
    Path pathOf(Option option) throws UsageException {
        String name = valueOf(option);
        return name == null ? null : toPath(name);
    }

    /** The first operand. */
    Path game(String purpose) throws UsageException {
        if (operands.isEmpty() || operands.get(0).isEmpty()) {
            throw new UsageException("name a game to " + purpose);
        }
        return toPath(operands.get(0));
    }

    /** The operands after the {@link #game}. */
    List<String> gameArguments() {
        return List.copyOf(operands.subList(1, operands.size()));
    }

    static Path toPath(String name) throws UsageException {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new UsageException("'" + name + "' is not a valid file name: " + e.getReason());
        }
    }

    private void readOptions() throws UsageException {
        while (!words.isEmpty() && (style == Style.TADPOLE || operands.isEmpty())) {
            String word = words.removeFirst();
            if (word.equals("--")) {
                return;
            } else if (word.startsWith("--")) {
                readLongOption(word);
            } else if (word.length() > 1 && word.startsWith("-")) {
                readShortOptions(word);
            } else {
                operands.add(word);
            }
        }
    }

    private void readLongOption(String word) throws UsageException {
        int equals = word.indexOf('=');
        Option option = withLongName(equals < 0 ? word : word.substring(0, equals));
        if (equals < 0) {
            add(option, option.takesValue() ? words.pollFirst() : "");
        } else if (option.takesValue()) {
            add(option, word.substring(equals + 1));
        } else {
            throw new UsageException("option " + option.longName + " takes no value");
        }
    }

    private void readShortOptions(String cluster) throws UsageException {
        for (int i = 1; i < cluster.length(); i++) {
            Option option = withLetter(cluster.substring(i, i + 1));
            if (option.takesValue()) {
                String attached =
                        cluster.substring(style == Style.TADPOLE && cluster.startsWith("=", i + 1) ? i + 2 : i + 1);
                add(option, i + 1 == cluster.length() ? words.pollFirst() : attached);
                return;
            }
            add(option, "");
        }
    }

    private void add(Option option, @Nullable String value) throws UsageException {
        if (value == null || (value.isEmpty() && option.takesValue())) {
            throw new UsageException("option " + option.longName + " needs a value");
        }
        List<String> values = new ArrayList<>(valuesOf(option));
        values.add(value);
        given.put(option, values);
    }

    private Option withLetter(String letter) throws UsageException {
        for (Option option : known) {
            if (option.letter.equals(letter)) {
                return option;
            }
        }
        throw new UsageException("unknown option '-" + letter + "'");
    }

    /** As in frob, case does not matter and any unambiguous beginning will do. */
    private Option withLongName(String typed) throws UsageException {
        String prefix = typed.toLowerCase(Locale.ROOT);
        List<Option> matches = new ArrayList<>();
        for (Option option : known) {
            if (option.longName.startsWith(prefix)) {
                matches.add(option);
            }
        }
        if (matches.isEmpty()) {
            throw new UsageException("unknown option '" + typed + "'");
        }
        if (matches.size() > 1) {
            List<String> names = matches.stream().map(option -> option.longName).toList();
            throw new UsageException("option '" + typed + "' could be " + String.join(" or ", names));
        }
        return matches.get(0);
    }
}
