package tadpole.vm.language.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.module.Ancestry;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.language.answer.Declared;

/** The class hierarchy, and what an object inherits through it. Thread-safe. */
public final class Classes {
    /** The intrinsic class that gives every object {@code ofKind} and the like. */
    private static final String ROOT = "TadsObject";

    private final Map<String, List<Entity>> byName;
    private final Map<List<String>, List<Entity>> lineages = new ConcurrentHashMap<>();

    Classes(Map<String, List<Entity>> byName) {
        this.byName = byName;
    }

    /** The definition of a class or object, and then its modifications. What a {@code replace} removes is left out. */
    public List<Entity> bodiesOf(String name) {
        List<Entity> bodies = new ArrayList<>();
        for (Entity entity : byName.getOrDefault(name, List.of())) {
            if (entity.hasBody && entity.owner == null) {
                if (entity.replaces) {
                    bodies.clear();
                }
                bodies.add(entity);
            }
        }
        return bodies;
    }

    public @Nullable Entity definitionOf(String name) {
        return bodiesOf(name).stream()
                .filter(body -> body.kind != Declared.Kind.MODIFICATION)
                .findFirst()
                .orElse(null);
    }

    public List<String> superclassesOf(String name) {
        Entity definition = definitionOf(name);
        return definition == null ? List.of() : definition.superclasses;
    }

    /** The bodies in which an instance of some classes looks for a property, in order. */
    public List<Entity> lineage(List<String> classes) {
        return lineages.computeIfAbsent(classes, key -> {
            List<String> roots = new ArrayList<>(key);
            if (key.stream()
                    .map(this::definitionOf)
                    .noneMatch(type -> type != null && type.signature.startsWith("intrinsic "))) {
                roots.add(ROOT);
            }
            List<Entity> order = new ArrayList<>();
            Ancestry.baseFirst(roots, this::superclassesOf, circular -> {})
                    .forEach(name -> order.addAll(bodiesOf(name)));
            Collections.reverse(order);
            return List.copyOf(order);
        });
    }

    /** The bodies that come after an object's own. */
    public List<Entity> above(Entity object) {
        List<Entity> lineage = lineage(object.bases());
        return lineage.subList(lineage.indexOf(object) + 1, lineage.size());
    }

    /** An object's own body, and then those above it. */
    public List<Entity> from(Entity object) {
        return Stream.concat(Stream.of(object), above(object).stream()).toList();
    }

    /** The member that one of this name in the object would override. */
    public @Nullable Entity inherited(Entity object, String name) {
        return first(above(object), name);
    }

    public static @Nullable Entity first(List<Entity> lineage, String name) {
        for (Entity body : lineage) {
            Entity member = body.member(name);
            if (member != null) {
                return member;
            }
        }
        return null;
    }

    public boolean isKindOf(Entity object, String className) {
        return from(object).stream().anyMatch(body -> body.name.equals(className) && body.owner == null);
    }

    /** Where a mentioned property is looked for. Empty if the source does not tell whose it is. */
    public List<Entity> receiverOf(Mention mention) {
        Entity self = mention.self();
        String receiver = mention.receiver();
        if (mention.access() == Mention.Access.POINTER || receiver.equals(Mention.UNKNOWN)) {
            return List.of();
        } else if (receiver.equals(Mention.SELF)) {
            return self == null ? List.of() : mention.access() == Mention.Access.INHERIT ? above(self) : from(self);
        } else if (definitionOf(receiver) != null) {
            return lineage(List.of(receiver));
        }
        Entity held = self == null ? null : heldIn(self, receiver);
        return held == null ? List.of() : from(held);
    }

    /** The object that a property holds at the start of the game, where the source shows it. */
    private @Nullable Entity heldIn(Entity self, String property) {
        if (property.equals("lexicalParent")) {
            return self.owner;
        } else if (property.equals("location") && self.container != null) {
            return self.container;
        }
        Entity member = first(from(self), property);
        if (member != null && member.value instanceof Expression.Identifier named) {
            return definitionOf(named.name());
        }
        return member != null && member.hasBody ? member : null;
    }

    /** Orders members of one name: the one in the most basic class is the likeliest to be meant, and the best explained. */
    public Comparator<Entity> mostBasicFirst() {
        return Comparator.comparingInt(entity -> {
            Entity owner = entity.owner;
            if (owner == null) {
                return entity.kind == Declared.Kind.MODIFICATION || entity.kind == Declared.Kind.PROPERTY
                        ? Integer.MAX_VALUE
                        : 0;
            }
            // Most of what an author handles is a Thing.
            return owner.name.equals("Thing")
                    ? 1
                    : above(owner).size() + (owner.kind == Declared.Kind.CLASS ? 2 : 1000);
        });
    }
}
