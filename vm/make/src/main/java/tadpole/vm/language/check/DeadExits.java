package tadpole.vm.language.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Spelling;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.language.answer.Fix;
import tadpole.vm.language.answer.Problem;
import tadpole.vm.language.answer.Span;
import tadpole.vm.language.index.Classes;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.Entity;
import tadpole.vm.language.index.Mention;
import tadpole.vm.language.index.ProgramIndex;
import tadpole.vm.language.index.Skeleton;
import tadpole.vm.make.project.StoryLibrary;

/** Finds the exits that lead to nothing, or to something that nobody can travel through. */
final class DeadExits {
    private static final String CONNECTOR = "TravelConnector";
    private static final String DESTINATION = "destination";

    private final ProgramIndex program;
    private final Set<String> directions;

    DeadExits(ProgramIndex program) {
        this.program = program;
        directions = program.directions();
    }

    /** For a property that is named, and for one that a template fills. */
    @Nullable
    Problem check(String property, @Nullable Expression value, Entity owner) {
        boolean isExit = directions.contains(property)
                ? program.classes().isKindOf(owner, "Thing")
                : property.equals(DESTINATION) && program.classes().isKindOf(owner, CONNECTOR);
        if (!isExit || value == null) {
            return null;
        }
        Document document = owner.document();
        Span span = document.span(value.range());
        String exit = property.equals(DESTINATION) ? "this way" : "the exit '" + property + "'";
        if (value instanceof Expression.Identifier target) {
            return named(exit, target.name(), owner, span, value.range().macro() == null);
        }
        boolean isText = value instanceof Expression.StringLiteral
                || value instanceof Expression.DisplayString
                || value instanceof Expression.Interpolation;
        return isText && directions.contains(property) && program.library().equals(Optional.of(StoryLibrary.ADV3))
                ? Check.DEAD_EXIT.warning(
                        document,
                        span,
                        exit + " is a string, which adv3 does not take for an exit; write " + property
                                + ": NoTravelMessage { \"...\" }",
                        List.of())
                : null;
    }

    private @Nullable Problem named(String exit, String name, Entity owner, Span span, boolean isWritten) {
        Classes classes = program.classes();
        Symbol symbol = program.symbols().find(name);
        Entity target = classes.definitionOf(name);
        if (symbol == null
                || (symbol instanceof Symbol.Property
                        && owner.kind() != Declared.Kind.CLASS
                        && !isGiven(name, owner))) {
            String meant = Spelling.nearest(
                    name,
                    program.ownFiles().stream()
                            .flatMap(file -> file.entities().stream())
                            .filter(each -> each.kind() == Declared.Kind.OBJECT && classes.isKindOf(each, CONNECTOR))
                            .map(Entity::name)
                            .toList());
            List<Fix> fixes = new ArrayList<>(Fixes.respelling(span, isWritten ? meant : null));
            if (symbol == null) {
                fixes.addAll(Fixes.creating(program, owner.document(), Skeleton.ROOM, "the room", name));
            }
            String message = exit + " leads to '" + name + "', but there is no room or door of that name"
                    + Spelling.didYouMean(meant);
            return Check.DEAD_EXIT.warning(owner.document(), span, message, fixes);
        } else if (target == null
                || target.kind() != Declared.Kind.OBJECT
                || !exit.startsWith("the exit")
                || classes.isKindOf(target, CONNECTOR)
                || !Collections.disjoint(target.superclasses(), undefined(target))) {
            return null;
        }
        String message = exit + " leads to '" + name + "', which is no room, door or other TravelConnector";
        return Check.DEAD_EXIT.warning(owner.document(), span, message, List.of());
    }

    private List<String> undefined(Entity object) {
        return object.superclasses().stream()
                .filter(name -> program.symbols().find(name) == null)
                .toList();
    }

    /** Whether the object has a property, or may be given it by a template, the compiler or an assignment. */
    private boolean isGiven(String property, Entity owner) {
        return Classes.first(program.classes().from(owner), property) != null
                || property.equals("lexicalParent")
                || program.mentionsOf(property).stream()
                        .anyMatch(use -> use.access() == Mention.Access.WRITE || use.access() == Mention.Access.NAME);
    }
}
