package tadpole.vm.language.check;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.syntax.Member;
import tadpole.vm.language.answer.Problem;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.Entity;
import tadpole.vm.language.index.FileIndex;
import tadpole.vm.language.index.ProgramIndex;

/** Runs every check over the author's files. */
final class Mistakes {
    private final ProgramIndex program;
    private final UnreadProperties unread;
    private final UnknownActions actions;
    private final Overrides overrides;
    private final DeadExits exits;
    private final WrongQuotes quotes;

    /** @param broken the files with syntax errors */
    Mistakes(ProgramIndex program, Set<Document> broken) {
        this.program = program;
        var readers = new Readers(program, broken);
        unread = new UnreadProperties(program, readers);
        actions = new UnknownActions(program, readers);
        overrides = new Overrides(program);
        exits = new DeadExits(program);
        quotes = new WrongQuotes(program);
    }

    /** Silenced ones included. */
    Set<Problem> in(FileIndex file) {
        Set<Problem> found = new LinkedHashSet<>();
        Consumer<@Nullable Problem> add =
                problem -> Optional.ofNullable(problem).ifPresent(found::add);
        for (Entity object : file.allEntities().filter(Entity::hasBody).toList()) {
            for (Member member : program.templateMembers(object)) {
                add.accept(exits.check(
                        member.name().text(), member instanceof Member.Value filled ? filled.value() : null, object));
            }
            for (Entity member : object.members()) {
                Problem unknown = actions.check(member);
                add.accept(unknown != null ? unknown : unread.check(member, object));
                add.accept(overrides.check(member, object));
                add.accept(exits.check(member.name(), member.value(), object));
                add.accept(quotes.check(member, object));
            }
        }
        file.mentions().forEach(mention -> add.accept(actions.check(mention)));
        return found;
    }
}
