package tadpole.debugger.origin;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Message;
import tadpole.debugger.Origin;
import tadpole.debugger.TextOrigins;
import tadpole.debugger.replay.Replayer;
import tadpole.debugger.replay.Replays;
import tadpole.debugger.story.MessageOverrides;

/** Answers by tracing replays. */
public final class TracedOrigins implements TextOrigins {
    private final Replays replays;

    /** Confined to the thread of the replays. */
    private @Nullable OriginFinder finder;

    public TracedOrigins(Replays replays) {
        this.replays = replays;
    }

    @Override
    public CompletableFuture<Optional<Origin>> at(int event, int letter) {
        return replays.ask(replayer -> finder(replayer).at(event, letter));
    }

    @Override
    public CompletableFuture<List<Origin>> ofLatest(String words) {
        return replays.ask(replayer -> finder(replayer).ofLatest(words));
    }

    @Override
    public CompletableFuture<Optional<Message>> messageOf(Origin origin) {
        Origin template = origin.template();
        return replays.ask(replayer -> MessageOverrides.of(replayer, template != null ? template : origin));
    }

    private OriginFinder finder(Replayer replayer) {
        if (finder == null) {
            finder = new OriginFinder(replayer);
        }
        return finder;
    }
}
