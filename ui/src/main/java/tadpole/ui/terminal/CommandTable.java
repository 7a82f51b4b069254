package tadpole.ui.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import tadpole.debugger.DebugException;

/** Finds commands by name, alias or any unambiguous beginning, and describes them. */
final class CommandTable {
    /** The first of the names is the command's own. Those of a subcommand, such as {@code info locals}, have a space. */
    private record Command(
            List<String> names, String parameters, String summary, Consumer<String> action, boolean repeats) {
        String name() {
            return names.get(0);
        }

        String usage() {
            return (name() + " " + parameters).strip();
        }
    }

    private final List<Command> commands = new ArrayList<>();
    private final List<Command> yielding = new ArrayList<>();

    /** {@code names} are separated by spaces. The action takes the rest of the line. */
    void add(String names, String parameters, String summary, Consumer<String> action) {
        commands.add(new Command(List.of(names.split(" ", -1)), parameters, summary, action, false));
    }

    /** Adds a command that an empty line repeats. */
    void addRepeating(String names, String parameters, String summary, Consumer<String> action) {
        commands.add(new Command(List.of(names.split(" ", -1)), parameters, summary, action, true));
    }

    /** Adds a command that gives way when a beginning fits another too, so that {@code wh} stays {@code where}. */
    void addYielding(String name, String parameters, String summary, Consumer<String> action) {
        add(name, parameters, summary, action);
        yielding.add(commands.get(commands.size() - 1));
    }

    void addInfo(String topic, String parameters, String summary, Consumer<String> action) {
        commands.add(new Command(List.of("info " + topic), parameters, summary, action, false));
    }

    /** Returns what an empty line should do next. */
    String execute(String line) {
        Words words = Words.of(line);
        if (isInfo(words.first())) {
            if (words.rest().isEmpty()) {
                throw new DebugException("'info' needs a topic. Try 'help info'.");
            }
            Words topic = Words.of(words.rest());
            words = new Words("info " + topic.first(), topic.rest());
        }
        Command command = find(words.first());
        if (command.parameters().isEmpty() && !words.rest().isEmpty()) {
            throw new DebugException("'" + command.name() + "' takes nothing after it.");
        } else if (words.rest().isEmpty()
                && !command.parameters().isEmpty()
                && !command.parameters().startsWith("[")) {
            throw new DebugException("Usage: " + command.usage());
        }
        command.action().accept(words.rest());
        // As in gdb, repeating a listing goes on with it.
        return command.repeats() ? (command.name().equals("list") ? "list" : line) : "";
    }

    private static boolean isInfo(String word) {
        return "info".startsWith(word);
    }

    private Command find(String word) {
        List<Command> matches = commands.stream()
                .filter(command -> command.names().contains(word))
                .toList();
        if (matches.isEmpty()) {
            matches = commands.stream()
                    .filter(command -> command.name().startsWith(word))
                    .toList();
        }
        if (!yielding.containsAll(matches)) {
            matches = matches.stream()
                    .filter(command -> !yielding.contains(command))
                    .toList();
        }
        if (matches.isEmpty()) {
            throw new DebugException(
                    "Undefined command: '" + word + "'. Try 'help'. To type into the game, begin the line with '>'.");
        } else if (matches.size() > 1) {
            throw new DebugException("Ambiguous command '" + word + "': "
                    + matches.stream().map(Command::name).collect(Collectors.joining(", ")) + ".");
        }
        return matches.get(0);
    }

    List<String> help(String topic) {
        List<String> lines = new ArrayList<>();
        if (topic.isEmpty()) {
            lines.add(entry(">TEXT", "Types a line, or a key, into the game."));
            commands.forEach(command -> lines.add(describe(command)));
            lines.add(
                    "A PLACE is LINE, FILE:LINE, FUNCTION or OBJECT.METHOD. Any unambiguous beginning of a command will do.");
            lines.add("An empty line repeats a step or a listing. Ctrl-C pauses the game.");
        } else if (isInfo(topic)) {
            commands.stream()
                    .filter(command -> command.name().startsWith("info "))
                    .forEach(command -> lines.add(describe(command)));
        } else {
            lines.add(describe(find(topic)));
        }
        return lines;
    }

    private static String describe(Command command) {
        List<String> aliases = command.names().subList(1, command.names().size());
        return entry(
                command.usage(),
                command.summary() + (aliases.isEmpty() ? "" : " (" + String.join(", ", aliases) + ")"));
    }

    private static String entry(String usage, String summary) {
        return "  %-36s %s".formatted(usage, summary);
    }
}
