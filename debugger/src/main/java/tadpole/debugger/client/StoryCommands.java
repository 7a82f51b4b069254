package tadpole.debugger.client;

import static tadpole.debugger.client.Answers.await;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tadpole.debugger.DebugException;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Explanations;
import tadpole.debugger.Origin;
import tadpole.debugger.Timeline;
import tadpole.debugger.TurnLine;

/** The questions about the story that the terminal debugger and a DAP console both take, in the same words. */
public final class StoryCommands {
    public static final List<StoryCommand> ALL = List.of(
            new StoryCommand(
                    "origin",
                    "TEXT",
                    "Tells where the latest output with those words was written.",
                    StoryCommands::origin),
            new StoryCommand(
                    "why",
                    "[TURN] [not OBJECT]",
                    "Explains a turn; or says why its command did not act on an object.",
                    StoryCommands::why),
            new StoryCommand(
                    "changes",
                    "[TURN] [all]",
                    "Lists the properties that a turn changed; with 'all', the library's too.",
                    StoryCommands::changes));

    /** A name, alone or before something that could not go on with an expression. */
    private static final Pattern QUESTION = Pattern.compile("\\s*(\\w+)(?:\\s+([^-+*/%=!<>&|^?.,;(\\[\\s].*?))?\\s*");

    private static final Pattern ENDS_WITH_ALL = Pattern.compile("(^|\\s+)all$");

    private static final Pattern NOT = Pattern.compile("(?:^|\\s+)not(?:\\s+|$)");

    /** A command, and the rest of its line. */
    public record Question(StoryCommand command, String words) {
        public List<String> ask(DebugSession session) {
            if (words.isEmpty() && !command.parameters().startsWith("[")) {
                throw new DebugException("Usage: " + command.name() + " " + command.parameters());
            }
            return command.answer().apply(session, words);
        }
    }

    private StoryCommands() {}

    /** For a console that also takes expressions: {@code changes 3} is a question, and {@code changes + 3} is not. */
    public static Optional<Question> parse(String line) {
        Matcher parts = QUESTION.matcher(line);
        return !parts.matches()
                ? Optional.empty()
                : ALL.stream()
                        .filter(command -> command.name().equals(parts.group(1)))
                        .findFirst()
                        .map(command -> new Question(command, parts.group(2) == null ? "" : parts.group(2)));
    }

    private static List<String> why(DebugSession session, String words) {
        String[] parts = NOT.split(words, 2);
        int turn = turnNamed(session, parts[0]);
        Explanations explanations = session.explanations();
        return asText(
                await(parts.length == 1 ? explanations.explain(turn) : explanations.whyNot(turn, parts[1])), true);
    }

    private static List<String> changes(DebugSession session, String words) {
        Matcher all = ENDS_WITH_ALL.matcher(words);
        boolean unfold = all.find();
        int turn = turnNamed(session, all.replaceFirst(""));
        return asText(await(session.turnDetails().changes(turn)), unfold);
    }

    private static List<String> origin(DebugSession session, String words) {
        List<Origin> origins = await(session.textOrigins().ofLatest(words));
        return origins.isEmpty()
                ? List.of(
                        "The origin of those words is unknown. The game may have worked them out, or been given them.")
                : origins.stream().map(Origin::summary).distinct().toList();
    }

    /** The turn with that number, or for no words the one that the game is in or has just finished. */
    static int turnNamed(DebugSession session, String words) {
        if (words.isEmpty()) {
            return Timeline.currentOf(await(session.timeline().turns()));
        } else if (!words.matches("[0-9]{1,9}")) {
            throw new DebugException("'" + words + "' is not the number of a turn. The game's opening is turn 0.");
        }
        return Integer.parseInt(words);
    }

    /** Each line is indented under its parent, and ends with its place. */
    static List<String> asText(List<TurnLine> lines, boolean unfold) {
        List<String> text = new ArrayList<>();
        for (TurnLine line : lines) {
            text.add(line.text() + (line.source() == null ? "" : "  (" + line.source() + ")"));
            if (unfold || !line.isFolded()) {
                asText(line.children(), unfold).forEach(child -> text.add("  " + child));
            }
        }
        return text;
    }
}
