package tadpole.debugger.timeline;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.InputKind;
import tadpole.debugger.Move;
import tadpole.debugger.Recording;
import tadpole.debugger.Route;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.script.Prompter;
import tadpole.vm.runtime.host.HostConsole;

/** Plays a route, a script or an earlier run in the player's place. */
public final class Autopilot {
    private final History history;
    private final Consumer<Recording.Comparison> onCaughtUp;
    private final Prompter prompter = new Prompter();
    private final Deque<Long> seeds = new ArrayDeque<>();

    /** Null once the player has been asked for input. */
    private @Nullable Route route;

    private @Nullable CatchUp catchUp;
    private @Nullable Moment typedOver;
    private int routesGiven;
    private long skippedMillis;
    private boolean pressesKeys;
    private boolean hasStoppedBeforeLast;

    /** The date of the move that is being played, and how far from the real one it was when the game first asked. */
    private @Nullable ZonedDateTime date;

    private @Nullable Duration dateOffset;

    public Autopilot(History history, Consumer<Recording.Comparison> onCaughtUp) {
        this.history = history;
        this.onCaughtUp = onCaughtUp;
    }

    public void play(Route newRoute) {
        route = newRoute;
        routesGiven++;
        catchUp = null;
        pressesKeys = true;
        hasStoppedBeforeLast = false;
        prompter.queue(newRoute.moves());
    }

    /** As an interpreter plays a command script, which leaves the keys to the player. */
    public void playLines(List<String> lines) {
        play(Route.of(
                lines.stream().map(line -> Move.of(line).withMayAnswer(true)).toList()));
        pressesKeys = false;
    }

    public void catchUpWith(Recording recording) {
        CatchUp earlier = new CatchUp(recording);
        play(earlier.route());
        catchUp = earlier;
        seeds.addAll(recording.seeds());
    }

    /** Changes with each new route. */
    public int routesGiven() {
        return routesGiven;
    }

    /** The author has gone back to a prompt to give another command there, which no script may take from them. */
    public void typeOver(Moment prompt) {
        typedOver = prompt;
    }

    public boolean isTypedOver(Moment prompt) {
        return prompt.equals(typedOver);
    }

    public boolean hasInput() {
        return !prompter.isEmpty();
    }

    public void cancel() {
        prompter.clear();
        route = null;
        catchUp = null;
        date = null;
    }

    public long nextSeed() {
        return seeds.isEmpty() ? ThreadLocalRandom.current().nextLong() : seeds.remove();
    }

    public ZonedDateTime now() {
        if (date == null) {
            return ZonedDateTime.now(ZoneId.systemDefault());
        }
        Instant real = Instant.now();
        if (dateOffset == null) {
            dateOffset = Duration.between(real, date);
        }
        return real.plus(dateOffset).atZone(date.getZone());
    }

    public ZoneId timeZone() {
        return date == null ? ZoneId.systemDefault() : date.getZone();
    }

    /** Whether the move let this wait run out. That takes no time now, but the game's clock moves on as if it had. */
    public boolean timesOut(int timeoutMillis) {
        boolean timesOut = prompter.timesOut(timeoutMillis != HostConsole.NO_TIMEOUT);
        skippedMillis += timesOut ? timeoutMillis : 0;
        return timesOut;
    }

    public long skippedMillis() {
        return skippedMillis;
    }

    /** Null if the move in progress has no answer to give. */
    public @Nullable String answer(InputKind kind) {
        String answer = prompter.answer(kind);
        if (answer != null || kind == InputKind.LINE || !hasInput()) {
            return answer;
        } else if (kind == InputKind.KEY) {
            return pressesKeys ? " " : null;
        }
        return catchUp != null ? "" : null;
    }

    /** Null if the move in progress has no answer for a dialog that is asked as text. */
    public @Nullable String answerAsLine() {
        return prompter.answerAsLine();
    }

    public boolean answersWithNextMove() {
        return prompter.answersWithNextMove();
    }

    /** Whether the script that the game is playing gives the next line. An earlier run has that script's lines already. */
    public boolean yieldsToScript() {
        Move next = prompter.peek();
        return next == null ? route == null || !route.endsScript() : !next.scripted() && catchUp == null;
    }

    /** Whether the game should stop at this prompt, which is asked once for each route. */
    public boolean stopsHere() {
        boolean stops = route != null
                && route.stops() == Route.Stops.BEFORE_LAST_MOVE
                && prompter.movesLeft() == 1
                && !hasStoppedBeforeLast;
        hasStoppedBeforeLast |= stops;
        return stops;
    }

    /** Null if there is none. */
    public @Nullable Move nextMove() {
        Move move = prompter.movesLeft() == 0 ? null : prompter.next();
        date = move == null ? null : move.date();
        dateOffset = null;
        return move;
    }

    public boolean suspendsBreakpoints() {
        return route != null
                && switch (route.stops()) {
                    case AT_BREAKPOINTS -> false;
                    case NOWHERE -> true;
                    case IN_LAST_MOVE -> catchUp != null ? hasInput() : prompter.movesLeft() > 0;
                    case BEFORE_LAST_MOVE -> prompter.movesLeft() > 0;
                };
    }

    /** Once all the input is played, or the game has ended, the route is over. An earlier run is then compared with this one. */
    public void reportIfCaughtUp(boolean gameEnded) {
        CatchUp earlier = catchUp;
        if (earlier != null && (!hasInput() || gameEnded)) {
            catchUp = null;
            route = null;
            onCaughtUp.accept(earlier.compareWith(history));
        }
    }

    /** The game has come to ask the player. */
    public void handOver() {
        reportIfCaughtUp(false);
        route = hasInput() ? route : null;
    }
}
