package tadpole.ui.map;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import tadpole.debugger.Atlas;
import tadpole.debugger.Snapshot;
import tadpole.debugger.WorldMap;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.session.Inspection;
import tadpole.ui.session.RunState;
import tadpole.ui.session.SessionModel;

/** Plays the game to a room: by a playthrough that has been there, or else by walking. Confined to the UI thread. */
public final class RoomPlayer {
    /**
     * What the workbench can play.
     *
     * @param toRoom plays to a recorded turn that ended in a room, and says whether there is one
     * @param fromStart plays some commands in a new run
     */
    public record Playing(Predicate<String> toRoom, Consumer<List<String>> fromStart) {}

    private final SessionModel session;
    private final Playing playing;
    private final Threads threads;
    private final Notices.Slot notice;

    /** Counts the requests, and the moves of the game, since a route is good only from where it was found. */
    private int generation;

    public RoomPlayer(SessionModel session, Playing playing, Threads threads, Notices notices) {
        this.session = session;
        this.playing = playing;
        this.threads = threads;
        notice = notices.newSlot();
        session.state().subscribe(state -> generation++);
    }

    void playTo(WorldMap.Room room, WorldWatcher.Sight sight) {
        notice.clear();
        boolean isLive = session.state().getValue().live();
        if (isLive
                && sight.moment() == WorldWatcher.Moment.RUN
                && room.id().equals(sight.survey().map().player())) {
            notice.show(Notice.info("The player is in " + room.name() + " already."));
        } else if (!playing.toRoom().test(room.id())) {
            walkTo(room, sight.atlas(), isLive);
        }
    }

    private void walkTo(WorldMap.Room room, Atlas atlas, boolean isLive) {
        Optional<Inspection> game = session.inspection().getValue();
        if (isLive
                && (game.isEmpty()
                        || (session.state().getValue() == RunState.STOPPED
                                && !session.inPast().getValue()))) {
            refuse(room, "The game is not waiting for a command.");
            return;
        }
        int asked = ++generation;
        CompletableFuture<Snapshot> start = isLive ? atlas.capture(game.get().stop()) : atlas.opening();
        session.edited();
        threads.whenDone(
                start.thenCompose(state -> atlas.route(state, room.id())),
                inputs -> {
                    if (asked == generation) {
                        type(inputs, isLive);
                    }
                },
                failure -> {
                    if (asked == generation) {
                        refuse(room, Failures.describe(failure));
                    }
                });
    }

    private void type(List<String> inputs, boolean isLive) {
        if (!isLive) {
            playing.fromStart()
                    .accept(inputs.stream().filter(input -> !input.isBlank()).toList());
        } else if (!inputs.isEmpty()) {
            // The game keeps what is typed ahead until it asks.
            session.sendInput(inputs.get(0));
            session.service().ifPresent(game -> inputs.stream().skip(1).forEach(game::sendInput));
        }
    }

    private void refuse(WorldMap.Room room, String reason) {
        notice.show(
                Notice.info("No way to " + room.name() + " is known. " + reason + " No playthrough has been there."));
    }
}
