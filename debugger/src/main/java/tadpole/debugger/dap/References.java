package tadpole.debugger.dap;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugSession;
import tadpole.debugger.StaleStopException;
import tadpole.debugger.StopId;
import tadpole.debugger.client.Position;

/** The numbers by which the editor knows frames and values. None is used twice, so a stale one is a clean error. */
final class References {
    /** One call on the stack of one stop. */
    record Frame(DebugSession session, StopId stop, int index) {}

    private final Debuggee debuggee;
    private final Map<Integer, Object> targets = new HashMap<>();
    private final Map<Frame, Integer> frameIds = new LinkedHashMap<>();
    private @Nullable Frame innermost;
    private int lastId;

    References(Debuggee debuggee) {
        this.debuggee = debuggee;
    }

    /** The innermost frame of the present stop or prompt. What belonged to an earlier one is forgotten. */
    Frame innermost() {
        Frame frame = new Frame(debuggee.session(), debuggee.standstill(), 0);
        if (!frame.equals(innermost)) {
            innermost = frame;
            targets.clear();
            frameIds.clear();
        }
        return frame;
    }

    int idOf(Frame frame) {
        return frameIds.computeIfAbsent(frame, this::add);
    }

    int idOf(Container container) {
        return add(container);
    }

    private int add(Object target) {
        targets.put(++lastId, target);
        return lastId;
    }

    /** The frames that the editor has been told of at this stop. */
    Set<Frame> frames() {
        return frameIds.keySet();
    }

    Frame frame(int id) {
        if (targets.get(id) instanceof Frame frame && isCurrent(frame.session(), frame.stop())) {
            return frame;
        }
        throw new StaleStopException();
    }

    /** An editor sees no stop at the prompt, and may still name a frame of the last one. */
    Frame frameOrInnermost(@Nullable Integer id) {
        Frame frame = innermost();
        boolean unnamed = id == null || id == 0;
        return unnamed || (!targets.containsKey(id) && debuggee.position() instanceof Position.Waiting)
                ? frame
                : frame(Objects.requireNonNull(id));
    }

    Container container(int id) {
        if (targets.get(id) instanceof Container container && isCurrent(container.session, container.stop)) {
            return container;
        }
        throw new StaleStopException();
    }

    private boolean isCurrent(DebugSession session, StopId stop) {
        return session.equals(debuggee.session())
                && debuggee.position().stopId().equals(Optional.of(stop));
    }
}
