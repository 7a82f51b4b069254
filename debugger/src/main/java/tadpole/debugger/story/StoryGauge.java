package tadpole.debugger.story;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Reply;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.value.Value;

/** Reads where a story stands, cheaply enough for every turn, so that a turn that has gone astray is told from one reworded. */
public final class StoryGauge {
    /** Where the libraries keep the state that puzzles turn on. Only stored values count, since no code is run for them. */
    private static final List<String> STATE =
            List.of("location", "isOpen", "isOpen_", "isLocked", "isLocked_", "isOn", "isLit", "wornBy");

    /** The digest is a sum over the things, so the difference of two does not depend on the things that stayed as they were. */
    public record Reading(String room, String score, int turns, long digest) {}

    private final Vm vm;
    private final Game game;
    private @Nullable WorldReader world;
    private long @Nullable [] things;

    public StoryGauge(InspectionTools tools) {
        vm = tools.vm();
        game = new Game(tools);
    }

    /** Null if the game has no world to read. */
    public @Nullable Reading read() {
        return vm.look(() -> {
                    if (things == null) {
                        world = WorldReader.of(game);
                        things = world == null
                                ? new long[0]
                                : world.things().stream()
                                        .filter(game::hasSymbol)
                                        .mapToLong(Long::longValue)
                                        .toArray();
                    }
                    if (world == null) {
                        return Optional.<Reading>empty();
                    }
                    long turns = game.ask(game.symbol("libGlobal"), "totalTurns");
                    return Optional.of(new Reading(
                            Objects.toString(world.playerRoom(), ""),
                            Objects.toString(world.score(), ""),
                            Value.isInt(turns) ? Value.payload(turns) : -1,
                            digestOf(things)));
                })
                .orElse(null);
    }

    private long digestOf(long[] all) {
        long digest = 0;
        for (String name : STATE) {
            long property = game.symbol(name);
            for (int i = 0; i < all.length && Value.tag(property) == Value.PROPERTY; i++) {
                HeapObject thing = vm.heap().peek(all[i]);
                Definition found = thing == null ? null : vm.properties().find(thing, Value.payload(property));
                if (found != null && (found.value() == Value.TRUE || Value.isObject(found.value()))) {
                    digest += (long) hashOf(all[i]) * (31L * name.hashCode() + hashOf(found.value()));
                }
            }
        }
        return digest;
    }

    private int hashOf(long value) {
        return Objects.hashCode(vm.program().names().find(value));
    }

    public static Reply.Aftermath between(@Nullable Reading before, @Nullable Reading after) {
        if (after == null) {
            return Reply.Aftermath.UNKNOWN;
        }
        boolean counted = before != null && before.turns() >= 0 && after.turns() >= before.turns();
        return new Reply.Aftermath(
                after.room(),
                after.score(),
                before != null && counted ? after.turns() - before.turns() : -1,
                before == null ? 0 : after.digest() - before.digest());
    }
}
