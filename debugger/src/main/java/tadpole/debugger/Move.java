package tadpole.debugger;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.edit.CarriedEdit;

/**
 * All that went into one turn.
 *
 * @param command null for the game's opening
 * @param answers the keys, dialog answers and timeouts that came before the next command
 * @param scripted whether the game was playing a script of its own when it asked for the command
 * @param setUp expressions that the author evaluated before the command, which hold for any build
 * @param edits the author's other edits, which hold only where the game goes exactly as it did
 * @param date what the game was told, if it asked
 * @param mayAnswer whether a dialog takes the command for its answer, as it does a line of a command script
 */
public record Move(
        @Nullable String command,
        List<Answer> answers,
        boolean scripted,
        List<String> setUp,
        List<CarriedEdit> edits,
        @Nullable ZonedDateTime date,
        boolean mayAnswer) {
    public static final Move OPENING = new Move(null, List.of(), false, List.of(), List.of(), null, false);

    /** Input of any kind but {@link InputKind#LINE}. */
    public record Answer(InputKind kind, String text) {}

    public Move {
        answers = List.copyOf(answers);
        setUp = List.copyOf(setUp);
        edits = List.copyOf(edits);
    }

    public static Move of(String command) {
        return OPENING.withCommand(command);
    }

    public boolean isOpening() {
        return command == null;
    }

    /** Without the last presses of the space bar, which a game that waits for a key gets anyway. */
    public List<Answer> tellingAnswers() {
        int end = answers.size();
        while (end > 0 && answers.get(end - 1).equals(new Answer(InputKind.KEY, " "))) {
            end--;
        }
        return answers.subList(0, end);
    }

    public Move withCommand(String newCommand) {
        return new Move(newCommand, answers, scripted, setUp, edits, date, mayAnswer);
    }

    public Move withAnswers(List<Answer> newAnswers) {
        return new Move(command, newAnswers, scripted, setUp, edits, date, mayAnswer);
    }

    public Move withAnswer(Answer another) {
        return withAnswers(Stream.concat(answers.stream(), Stream.of(another)).toList());
    }

    public Move withDate(@Nullable ZonedDateTime newDate) {
        return new Move(command, answers, scripted, setUp, edits, newDate, mayAnswer);
    }

    public Move withMayAnswer(boolean may) {
        return new Move(command, answers, scripted, setUp, edits, date, may);
    }

    /** Its set-up stays. */
    public Move withoutEdits() {
        return new Move(command, answers, scripted, setUp, List.of(), date, mayAnswer);
    }

    /** What the screen shows of it. */
    public String echo() {
        return command == null ? "" : command + "\n";
    }
}
