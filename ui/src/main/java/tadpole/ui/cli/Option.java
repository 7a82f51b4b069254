package tadpole.ui.cli;

import java.util.List;

/** An option that {@link OptionReader} can read. It is no record, since a record's first hashCode is slow to start. */
final class Option {
    /** Empty if the option has only its long name. */
    final String letter;

    final String longName;
    private final String valueLabel;
    private final String description;

    Option(String letter, String name, String valueLabel, String description) {
        this.letter = letter;
        this.longName = "--" + name;
        this.valueLabel = valueLabel;
        this.description = description;
    }

    boolean takesValue() {
        return !valueLabel.isEmpty();
    }

    /** A line for each option. */
    static String help(List<Option> options) {
        StringBuilder lines = new StringBuilder();
        for (Option option : options) {
            String synopsis = (option.letter.isEmpty() ? "      " : "  -" + option.letter + ", ") + option.longName
                    + " " + option.valueLabel;
            lines.append("%-29s%s".formatted(synopsis, option.description).stripTrailing())
                    .append('\n');
        }
        return lines.toString();
    }
}
