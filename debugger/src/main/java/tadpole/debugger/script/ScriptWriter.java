package tadpole.debugger.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import tadpole.debugger.Conditions;
import tadpole.debugger.InputKind;
import tadpole.debugger.Move;

/** Writes moves as a script that any TADS interpreter can play. Edits other than a move's set-up are left out. */
public final class ScriptWriter {
    static final String EVENT_HEADER = "<eventscript>";

    private ScriptWriter() {}

    /** A command script, unless there is input that only an event script can hold. */
    public static String write(Script script) {
        boolean hasEvents =
                script.moves().stream().anyMatch(move -> !move.tellingAnswers().isEmpty());
        List<String> lines = new ArrayList<>(hasEvents ? List.of(EVENT_HEADER) : List.of());
        Conditions conditions = script.conditions();
        if (conditions != null) {
            lines.add(Notes.headingOf(conditions));
        }
        for (Move move : script.moves()) {
            move.setUp().forEach(expression -> lines.add(Notes.MARK + Notes.EDIT + expression));
            String command = move.command();
            if (command != null) {
                // Another interpreter gets a scripted line from the game's own script, and must not type it twice.
                lines.add(
                        move.scripted()
                                ? Notes.MARK + Notes.SCRIPTED + command
                                : hasEvents ? InputKind.LINE.inEventScript(command) : ">" + command);
            }
            if (hasEvents) {
                move.answers().forEach(answer -> lines.add(answer.kind().inEventScript(answer.text())));
            }
            if (move.date() != null) {
                lines.add(Notes.MARK + Notes.DATE + move.date());
            }
        }
        return joined(lines);
    }

    /** One move, for a game whose files are all thrown away afterwards. */
    public static String forScratchGame(Move move) {
        String command = Objects.requireNonNull(move.command());
        if (move.answers().isEmpty()) {
            return joined(List.of(">" + command));
        }
        List<String> lines = new ArrayList<>(List.of(EVENT_HEADER, InputKind.LINE.inEventScript(command)));
        for (Move.Answer answer : move.answers()) {
            lines.add(
                    answer.kind() == InputKind.FILE
                            ? "<file overwrite>" + answer.text()
                            : answer.kind().inEventScript(answer.text()));
        }
        return joined(lines);
    }

    /** A line break inside one would turn the rest into input of its own. */
    private static String joined(List<String> lines) {
        return lines.stream()
                .map(line -> line.replaceAll("[\\r\\n]", " ") + "\n")
                .collect(Collectors.joining());
    }
}
