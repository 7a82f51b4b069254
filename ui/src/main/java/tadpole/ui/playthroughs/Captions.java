package tadpole.ui.playthroughs;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tadpole.debugger.Conditions;
import tadpole.debugger.InputKind;
import tadpole.debugger.Move;
import tadpole.debugger.playthrough.Change;
import tadpole.debugger.playthrough.Status;
import tadpole.debugger.playthrough.TurnNode;
import tadpole.vm.make.project.FileNames;

/** The words for turns and their states. */
final class Captions {
    private static final int LONGEST_QUOTATION = 40;

    private Captions() {}

    /** Such as {@code turn 3, “north”}. */
    static String of(TurnNode node) {
        return node.move().isOpening() ? "the opening" : "turn " + node.turn() + ", " + quoted(commandOf(node));
    }

    static String commandOf(TurnNode node) {
        String command = node.move().command();
        if (command != null) {
            return command.isBlank() ? "(nothing)" : command.strip();
        }
        Conditions conditions = node.conditions();
        long seed = conditions.seed().orElse(Conditions.FIRST_SEED);
        return switch (conditions.player()) {
            case SCRIPT -> conditions.seed().isEmpty() ? "Opening of scripts" : "Opening of scripts, seed " + seed;
            case TEXT -> seed == Conditions.FIRST_SEED ? "Opening, text only" : "Opening, text only, seed " + seed;
            case HTML -> seed == Conditions.FIRST_SEED ? "Opening" : "Opening, seed " + seed;
        };
    }

    /** Its label, and the tests and scripts that end at it. */
    static List<String> namesOf(TurnNode node) {
        if (node.label().isEmpty() && node.files().isEmpty()) {
            return List.of();
        }
        return Stream.concat(
                        Stream.of(node.label()).filter(label -> !label.isEmpty()),
                        node.files().stream().map(FileNames::nameOf))
                .toList();
    }

    /** What went into a turn besides its command. */
    static String extrasOf(Move move) {
        return Stream.of(
                        Stream.of("from the game's own script").filter(words -> move.scripted()),
                        move.setUp().stream().map(expression -> "after your edit " + expression),
                        move.edits().stream()
                                .map(edit -> "with your edit "
                                        + (edit.statement().isEmpty() ? "in the debugger" : edit.statement())),
                        move.tellingAnswers().stream()
                                .filter(answer -> answer.kind() != InputKind.TIMEOUT)
                                .map(Captions::of))
                .flatMap(Function.identity())
                .collect(Collectors.joining(" · "));
    }

    private static String of(Move.Answer answer) {
        return switch (answer.kind()) {
            case BUTTON -> "button " + answer.text();
            case FILE -> answer.text().isEmpty() ? "no file" : "file " + answer.text();
            default ->
                "key " + (answer.text().equals("\n") ? "Enter" : answer.text().equals(" ") ? "Space" : answer.text());
        };
    }

    static String of(Status status) {
        return switch (status) {
            case SAME -> "same";
            case UNPLAYED -> "not played";
            case NEW -> "new";
            case CHANGED -> "changed";
            case ERROR -> "error";
        };
    }

    static String styleOf(Status status) {
        return "is-" + status.name().toLowerCase(Locale.ROOT);
    }

    static String explain(Status status) {
        return switch (status) {
            case SAME -> "Same: the text is as you blessed it.";
            case UNPLAYED -> "Not played yet.";
            case NEW -> "New: you have not blessed this text, and it has not changed.";
            case CHANGED -> "Changed: the text is not what it was.";
            case ERROR -> "Error: the game failed here.";
        };
    }

    static String headlineOf(Change change) {
        TurnNode first = change.turns().get(0);
        return switch (change.kind()) {
            case ERROR -> "Error at " + of(first);
            case ASTRAY -> "Astray from " + of(first);
            case REWORDED ->
                "Reworded in "
                        + (change.turns().size() == 1
                                ? of(first)
                                : count(change.turns().size(), "turn"));
        };
    }

    static String detailOf(Change change) {
        if (change.kind() != Change.Kind.REWORDED) {
            return change.reason();
        }
        return change.turns().get(0).difference().edits().stream()
                .findFirst()
                .map(edit -> edit.before().isEmpty()
                        ? "Added " + quoted(edit.after())
                        : edit.after().isEmpty()
                                ? "Dropped " + quoted(edit.before())
                                : quoted(edit.before()) + " → " + quoted(edit.after()))
                .orElse("");
    }

    private static String quoted(String text) {
        return "“" + (text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "…" : text) + "”";
    }

    static String count(int number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
