package tadpole.ui.terminal;

import java.util.List;
import java.util.regex.Pattern;
import tadpole.debugger.DebugException;

/** A line's first word, and the rest of it. */
record Words(String first, String rest) {
    static Words of(String line) {
        String[] parts = line.strip().split("\\s+", 2);
        return new Words(parts[0], parts.length > 1 ? parts[1] : "");
    }

    static int number(String word) {
        if (!word.matches("\\d{1,9}")) {
            throw new DebugException(word.isEmpty() ? "A number is missing." : "'" + word + "' is not a number.");
        }
        return Integer.parseInt(word);
    }

    static int numberOr(String word, int usual) {
        return word.isEmpty() ? usual : number(word);
    }

    static List<Integer> numbers(String line) {
        return Pattern.compile("\\s+").splitAsStream(line).map(Words::number).toList();
    }

    static boolean isOn(String word) {
        return switch (word) {
            case "", "on" -> true;
            case "off" -> false;
            default -> throw new DebugException("Say 'on' or 'off'.");
        };
    }
}
