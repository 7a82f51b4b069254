package tadpole.debugger.atlas;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.WorldEntry;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.debugger.story.Game;
import tadpole.debugger.story.WorldReader;
import tadpole.vm.runtime.value.Value;

/** A spare VM in one state, with the means to ask it about its world. */
record Reading(InspectionTools tools, Game game, WorldReader world) {
    static Reading of(InspectionTools tools) {
        Game game = new Game(tools);
        WorldReader world = WorldReader.of(game);
        if (world == null) {
            throw new DebugException(
                    tools.vm().program().image().debug().hasSymbols()
                            ? WorldReader.NO_WORLD
                            : "This game was built without debugging information, so its rooms cannot be told."
                                    + " Use its project (.t3m) instead.");
        }
        return new Reading(tools, game, world);
    }

    /** The objects that trials make last only as long as this, so a long reading takes several looks. */
    <T> T look(Supplier<T> reader) {
        return tools.vm().look(reader);
    }

    /** Null unless the value is an object. */
    @Nullable
    String idOf(long value) {
        return Value.isObject(value) ? game.reference(value) : null;
    }

    /** What the player calls an object, or else what its author does. */
    String nameOf(long object) {
        String label = world.label(object);
        return label.isEmpty() ? game.name(object) : label;
    }

    /** An object that was made during play leads to its class. */
    @Nullable
    SourceLocation sourceOf(long object) {
        SourceLocation place = game.placeOf(object);
        return place != null ? place : game.placeOf(game.symbol(game.className(object)));
    }

    WorldEntry entry(long object, String text, String detail, @Nullable String room, List<WorldEntry> children) {
        SourceLocation source = sourceOf(object);
        return new WorldEntry(game.reference(object), text, detail, game.isAuthors(source), source, room, children);
    }
}
