package tadpole.debugger.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import tadpole.debugger.InputKind;
import tadpole.debugger.Move;
import tadpole.debugger.Recording;
import tadpole.debugger.Route;
import tadpole.debugger.Timeline;

/** An earlier run that is being played again, and how the two compare. */
record CatchUp(Recording earlier) {
    Route route() {
        List<Move> moves = new ArrayList<>(List.of(Move.OPENING));
        for (Recording.Step step : earlier.steps()) {
            if (step.kind() == InputKind.LINE) {
                moves.add(Move.of(step.input()));
            } else {
                Move last = moves.remove(moves.size() - 1);
                moves.add(last.withAnswer(new Move.Answer(step.kind(), step.input())));
            }
        }
        return new Route(moves, earlier.midTurn() ? Route.Stops.IN_LAST_MOVE : Route.Stops.NOWHERE, false);
    }

    Recording.Comparison compareWith(History history) {
        List<String> oldTexts = textsByTurn(earlier);
        List<String> newTexts = textsByTurn(history.recording(false));
        List<Timeline.Turn> turns = history.transcript().turns();
        for (int turn = 0; turn < oldTexts.size(); turn++) {
            String now = turn < newTexts.size() ? newTexts.get(turn) : "";
            boolean unfinished = earlier.midTurn() && turn == oldTexts.size() - 1;
            if (!agree(words(oldTexts.get(turn)), words(now), unfinished)) {
                int number = turn;
                Timeline.Turn at = turns.stream()
                        .filter(each -> each.number() == number)
                        .findFirst()
                        .orElse(null);
                return new Recording.Comparison(
                        turn, at == null ? 0 : at.event(), at == null ? "" : at.command(), oldTexts.get(turn), now);
            }
        }
        return Recording.Comparison.SAME;
    }

    private static boolean agree(String before, String after, boolean unfinished) {
        return unfinished ? before.startsWith(after) || after.startsWith(before) : Objects.equals(before, after);
    }

    private static String words(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }

    /** The opening, and then what each line of input brought, along with any keys after it. */
    private static List<String> textsByTurn(Recording recording) {
        List<String> texts = new ArrayList<>(List.of(recording.opening()));
        for (Recording.Step step : recording.steps()) {
            if (step.kind() == InputKind.LINE) {
                texts.add(step.response());
            } else {
                texts.set(texts.size() - 1, texts.get(texts.size() - 1) + step.response());
            }
        }
        return texts;
    }
}
