package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.value.Value;

/** The way from the opening to some state. Routes share their beginnings. */
final class Route {
    static final Route OPENING = new Route(null, new Step(List.of(), null, Value.NIL));

    /**
     * What was typed at one prompt.
     *
     * @param lines a command, with the answers to any dialogs that it shows
     * @param command null for a step of the author's own test
     * @param room where the player was
     */
    record Step(List<String> lines, @Nullable Command command, long room) {
        static Step of(Command command, long room) {
            return new Step(List.of(command.text()), command, room);
        }
    }

    private final @Nullable Route before;
    private final Step last;
    private final int length;

    private Route(@Nullable Route before, Step last) {
        this.before = before;
        this.last = last;
        length = before == null ? 0 : before.length + 1;
    }

    Route then(Step step) {
        return new Route(this, step);
    }

    int length() {
        return length;
    }

    Step last() {
        return last;
    }

    List<Step> steps() {
        List<Step> steps = new ArrayList<>(length);
        for (Route route = this; route.before != null; route = route.before) {
            steps.add(route.last);
        }
        Collections.reverse(steps);
        return steps;
    }
}
