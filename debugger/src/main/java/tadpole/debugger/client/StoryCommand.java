package tadpole.debugger.client;

import java.util.List;
import java.util.function.BiFunction;
import tadpole.debugger.DebugSession;

/**
 * A question about the story that can be typed.
 *
 * @param parameters as help shows them, in brackets if they may be left out
 * @param answer takes the rest of the line, waits for the answer, and gives it as lines of text
 */
public record StoryCommand(
        String name, String parameters, String summary, BiFunction<DebugSession, String, List<String>> answer) {}
