package tadpole.vm.language.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.syntax.Excerpts;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.language.answer.Problem;
import tadpole.vm.language.index.Entity;
import tadpole.vm.language.index.Mention;
import tadpole.vm.language.index.ProgramIndex;

/**
 * Finds strings in the wrong kind of quotes. It has no list of properties, but looks at what the code does with each: one whose
 * value is dropped has to display itself, and one whose value is used must not.
 */
final class WrongQuotes {
    private final ProgramIndex program;
    private final Map<Entity, String> typeTests = new HashMap<>();
    private final Map<String, List<Mention>> uses = new HashMap<>();

    WrongQuotes(ProgramIndex program) {
        this.program = program;
    }

    @Nullable
    Problem check(Entity member, Entity owner) {
        Expression value = member.value();
        if (value == null
                || value.range().macro() != null
                || !(isSingle(value) || Excerpts.isDisplayed(value))
                || isEmpty(value)) {
            return null;
        }
        List<Mention> all = uses.computeIfAbsent(member.name(), name -> program.mentionsOf(name).stream()
                .filter(use -> use.access().evaluates() || use.access() == Mention.Access.POINTER)
                .toList());
        List<Mention> relevant = all.stream()
                .filter(use -> use.access().evaluates() && Receivers.isKnownToBe(program, use, owner))
                .toList();
        if (relevant.stream().allMatch(use -> use.access() == Mention.Access.RELAY)) {
            relevant = all.stream()
                    .filter(use -> use.access().evaluates() && Receivers.mayBe(program, use, owner))
                    .toList();
        }
        boolean isRun = relevant.stream().anyMatch(use -> use.access() == Mention.Access.RUN);
        boolean isRead = relevant.stream().anyMatch(use -> use.access() == Mention.Access.READ);
        Entity inherited = program.classes().inherited(owner, member.name());
        Expression model = inherited == null ? null : inherited.value();
        boolean isWrong = isSingle(value)
                ? isRun && !isRead && !(model != null && isSingle(model))
                : !isRun
                        && !(model != null && Excerpts.isDisplayed(model))
                        && (isRead || isSingleInLibrary(member.name(), all));
        if (!isWrong
                || Stream.concat(relevant.stream(), all.stream().filter(use -> use.access() == Mention.Access.POINTER))
                        .anyMatch(this::takesEither)) {
            return null;
        }
        String message = isSingle(value)
                ? "'" + member.name()
                        + "' has to display its text, and in single quotes nothing will be shown; use double quotes"
                : "'" + member.name()
                        + "' has to give its text as a value, and in double quotes it is displayed at once and gives nil; use single quotes";
        return Check.WRONG_QUOTES.warning(
                member.document(), member.span(), message, Fixes.otherQuotes(member.document(), value.range()));
    }

    private static boolean isSingle(Expression value) {
        return value instanceof Expression.StringLiteral
                || (value instanceof Expression.Interpolation text && !text.displayed());
    }

    private static boolean isEmpty(Expression value) {
        return value instanceof Expression.StringLiteral string
                && string.value().isEmpty();
    }

    /** For a property that is reached through a pointer, as adv3's messages are, the library's own values show what it wants. */
    private boolean isSingleInLibrary(String name, List<Mention> all) {
        List<Expression> values = program.named(name).stream()
                .filter(each -> program.isLibrary(each.document()))
                .flatMap(each -> Stream.ofNullable(each.value()))
                .toList();
        return all.stream().anyMatch(use -> use.access() == Mention.Access.POINTER)
                && values.stream().anyMatch(WrongQuotes::isSingle)
                && values.stream().noneMatch(Excerpts::isDisplayed);
    }

    /** Whether the code there, or the method that it hands a pointer to, asks which kind of string it has. */
    private boolean takesEither(Mention use) {
        Entity within = use.within();
        if (use.access() == Mention.Access.POINTER && !use.receiver().equals("propType")) {
            return program.named(use.receiver()).stream()
                    .anyMatch(callee -> typeTestsIn(callee).contains("propType("));
        }
        String tests = within == null || within.hasBody() ? "" : typeTestsIn(within);
        return use.access() == Mention.Access.POINTER
                ? !tests.isEmpty()
                : Pattern.compile("dataType\\w*\\([\\w.]*\\b" + use.name() + "\\)")
                        .matcher(tests)
                        .find();
    }

    /** Its code, if that names a type of string, and otherwise nothing. */
    private String typeTestsIn(Entity routine) {
        return typeTests.computeIfAbsent(routine, key -> {
            String code = key.document().text(key.extent());
            return code.contains("TypeSString") || code.contains("TypeDString") ? code : "";
        });
    }
}
