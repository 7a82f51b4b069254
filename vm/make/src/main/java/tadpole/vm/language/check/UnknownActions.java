package tadpole.vm.language.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Spelling;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.language.answer.Fix;
import tadpole.vm.language.answer.Problem;
import tadpole.vm.language.answer.Span;
import tadpole.vm.language.index.Actions;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.Entity;
import tadpole.vm.language.index.Mention;
import tadpole.vm.language.index.ProgramIndex;
import tadpole.vm.language.index.Skeleton;
import tadpole.vm.language.index.Skim;

/** Finds the {@code dobjFor} and {@code iobjFor} blocks that no action will ever call, or that hand on to none. */
final class UnknownActions {
    private static final Set<String> STAGES = Set.of("remap", "preCond", "verify", "check", "action", "report");

    private final ProgramIndex program;
    private final Readers readers;
    private final Actions actions;
    private final Map<String, Set<String>> byRole = new HashMap<>();

    UnknownActions(ProgramIndex program, Readers readers) {
        this.program = program;
        this.readers = readers;
        actions = new Actions(program);
    }

    private Set<String> withRole(String role) {
        return byRole.computeIfAbsent(role, key -> actions.withRole(key).keySet());
    }

    /** The parts of one block all give an equal problem. */
    @Nullable
    Problem check(Entity member) {
        Entity.Handler handler = Entity.Handler.of(member.name());
        if (handler == null
                || !STAGES.contains(handler.stage())
                || withRole(handler.role()).isEmpty()
                || withRole(handler.role()).contains(handler.action())) {
            return null;
        }
        // Handlers may be shared through a name that is no action's, or be called by the author's own code.
        Entity owner = Objects.requireNonNull(member.owner());
        boolean isUsed = owner.members().stream()
                .anyMatch(sibling -> sibling.name().endsWith(handler.role() + handler.action())
                        && readers.mayBeRead(sibling.name()));
        return isUsed ? null : problem(handler, member.document(), member.at(), ", so this is never used");
    }

    /** For the names that {@code asDobjFor} makes. */
    @Nullable
    Problem check(Mention mention) {
        Entity.Handler handler =
                mention.at().macro() != null && mention.access().evaluates() ? Entity.Handler.of(mention.name()) : null;
        if (handler == null
                || withRole(handler.role()).contains(handler.action())
                || program.names().stream().anyMatch(name -> name.endsWith(handler.role() + handler.action()))) {
            return null;
        }
        int lineEnd = mention.document().offset(mention.at().lastLine(), Integer.MAX_VALUE);
        return problem(handler, mention.document(), mention.at(), lineEnd, ", so this hands the command on to nothing");
    }

    private Problem problem(Entity.Handler handler, Document document, SourceRange at, String consequence) {
        // A macro's own members have its place, which is just before its argument.
        return problem(
                handler, document, at, document.offset(at) + (at.macro() == null ? 0 : at.length() + 2), consequence);
    }

    private Problem problem(Entity.Handler handler, Document document, SourceRange at, int before, String consequence) {
        String action = handler.action();
        Skim.Piece word = document.text().startsWith(handler.stage() + handler.role(), document.offset(at))
                ? null
                : document.names(action).stream()
                        .filter(each -> each.start() <= before)
                        .reduce((first, later) -> later)
                        .orElse(null);
        Span span = word == null ? document.span(at) : document.span(word);
        if (actions.named(action) != null) {
            String object =
                    handler.role().equals("Dobj") ? "direct" : handler.role().equals("Iobj") ? "indirect" : "third";
            String message = "the action '" + action + "' has no " + object + " object" + consequence;
            String longer = withRole(handler.role()).stream()
                    .filter(each -> each.startsWith(action))
                    .min(Comparator.comparingInt(String::length))
                    .orElse(null);
            return Check.UNKNOWN_ACTION.warning(
                    document,
                    span,
                    message + Spelling.didYouMean(longer),
                    Fixes.respelling(span, word == null ? null : longer));
        }
        String meant = Spelling.nearest(action, withRole(handler.role()));
        List<Fix> fixes = new ArrayList<>(Fixes.respelling(span, word == null ? null : meant));
        if (handler.role().equals("Dobj")) {
            fixes.addAll(Fixes.creating(program, document, Skeleton.VERB, "the action", action));
        }
        return Check.UNKNOWN_ACTION.warning(
                document,
                span,
                "there is no action '" + action + "'" + consequence + Spelling.didYouMean(meant),
                fixes);
    }
}
