package tadpole.debugger.playthrough;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import tadpole.debugger.Move;

/** Cuts a blessed transcript into the turns of its script, at the echo of each command. */
final class Alignment {
    /** The echo of a script's command is shown as markup. */
    private static final Pattern NOT_ECHOED = Pattern.compile("<[^<>]*>|\\s");

    private static final Pattern LINE = Pattern.compile("(?m)^.*$");

    /** What a prompt may end with: any sign but those that end a sentence of prose. */
    private static final Pattern PROMPT_END = Pattern.compile("[^\\p{L}\\p{N}\\s.,;!'\"]");

    /** Further into a line than this, there is no prompt. */
    private static final int LONGEST_PROMPT = 200;

    private record Echo(String command, int start) {}

    private Alignment() {}

    /** A text for each move, which is empty if the transcript lacks its command. Together they are the transcript. */
    static List<Optional<String>> of(String transcript, List<Move> moves) {
        List<String> commands = moves.stream()
                .skip(1)
                .map(move -> echoOf(String.valueOf(move.command())))
                .toList();
        Set<String> known = Set.copyOf(commands);
        List<Echo> echoes = LINE.matcher(transcript)
                .results()
                .flatMap(line -> echoIn(line, known).stream())
                .toList();
        List<Optional<String>> texts = new ArrayList<>(Collections.nCopies(moves.size(), Optional.empty()));
        int owner = 0;
        int start = 0;
        for (SharedRun run : SharedRun.allOf(echoes.stream().map(Echo::command).toList(), commands, 1)) {
            for (int i = 0; i < run.length(); i++) {
                int end = echoes.get(run.inOld() + i).start();
                texts.set(owner, Optional.of(transcript.substring(start, end)));
                owner = 1 + run.inNew() + i;
                start = end;
            }
        }
        texts.set(owner, Optional.of(transcript.substring(start)));
        return texts;
    }

    private static Optional<Echo> echoIn(MatchResult line, Set<String> commands) {
        String text = line.group();
        return PROMPT_END
                .matcher(text)
                .region(0, Math.min(text.length(), LONGEST_PROMPT))
                .results()
                .map(sign -> new Echo(echoOf(text.substring(sign.end())), line.start() + sign.end()))
                .filter(echo -> commands.contains(echo.command()))
                .filter(echo -> !echo.command().isEmpty() || text.strip().equals(">"))
                .findFirst();
    }

    private static String echoOf(String text) {
        return NOT_ECHOED.matcher(text).replaceAll("");
    }
}
