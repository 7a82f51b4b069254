package tadpole.vm.language.index;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.language.answer.Declared;

/** A program's actions, as adv3 and adv3Lite both define them: each points to the properties that handle it. */
public record Actions(ProgramIndex program) {
    private static final String SUFFIX = "Action";

    /** The action that {@code dobjFor} calls by this name. adv3 adds {@code Action} to it. */
    public @Nullable Entity named(String shortName) {
        return Stream.of(shortName + SUFFIX, shortName)
                .map(program.classes()::definitionOf)
                .filter(entity -> entity != null && shortNameOf(entity).equals(Optional.of(shortName)))
                .findFirst()
                .orElse(null);
    }

    /** Empty unless the entity is an action that the library's macros have defined. */
    public Optional<String> shortNameOf(Entity entity) {
        if (entity.owner != null || entity.member("baseActionClass") == null || !entity.isNamed()) {
            return Optional.empty();
        }
        boolean isSuffixed =
                entity.kind == Declared.Kind.CLASS && entity.name.endsWith(SUFFIX) && !entity.name.equals(SUFFIX);
        return Optional.of(isSuffixed ? entity.name.substring(0, entity.name.length() - SUFFIX.length()) : entity.name);
    }

    /**
     * The names that {@code dobjFor} or {@code iobjFor} can take, each with the object that points to its handlers.
     *
     * @param role {@code Dobj}, {@code Iobj} or {@code Aobj}
     */
    public Map<String, Entity> withRole(String role) {
        Map<String, Entity> actions = new TreeMap<>();
        for (FileIndex file : program.files()) {
            for (Mention mention : file.mentions()) {
                Entity.Handler handler =
                        mention.access() == Mention.Access.POINTER ? Entity.Handler.of(mention.name()) : null;
                Entity self = mention.self();
                if (handler != null && handler.role().equals(role) && self != null) {
                    actions.putIfAbsent(handler.action(), Objects.requireNonNullElse(named(handler.action()), self));
                }
            }
        }
        return actions;
    }
}
