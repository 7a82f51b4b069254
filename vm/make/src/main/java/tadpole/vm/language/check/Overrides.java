package tadpole.vm.language.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.syntax.Parameters;
import tadpole.vm.language.answer.Fix;
import tadpole.vm.language.answer.Problem;
import tadpole.vm.language.answer.TextEdit;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.Entity;
import tadpole.vm.language.index.Mention;
import tadpole.vm.language.index.ProgramIndex;
import tadpole.vm.language.index.Signatures;

/** Finds the members that cannot take the arguments which the inherited one is called with. Such a call is a run-time error. */
record Overrides(ProgramIndex program) {
    @Nullable
    Problem check(Entity member, Entity owner) {
        Entity inherited = program.classes().inherited(owner, member.name());
        if (inherited == null || member.name().equals("construct")) {
            return null;
        }
        Parameters own = Objects.requireNonNullElse(member.parameters(), Parameters.NONE);
        Parameters expected = Objects.requireNonNullElse(inherited.parameters(), Parameters.NONE);
        if ((accepts(own, expected.requiredCount()) && expected.optionalCount() == 0 && !expected.varargs())
                || !isCalledAmiss(member, owner, own, inherited, expected)) {
            return null;
        }
        String message = "'" + member.name() + "' takes " + count(own) + " here, but it overrides " + inherited.path()
                + "(" + String.join(", ", Signatures.of(expected)) + "), which takes " + count(expected);
        return Check.OVERRIDE_PARAMETERS.warning(member.document(), member.span(), message, fixes(member, expected));
    }

    private boolean isCalledAmiss(Entity member, Entity owner, Parameters own, Entity inherited, Parameters expected) {
        List<Mention> uses = new ArrayList<>(program.mentionsOf(member.name()));
        // A library that has changed a method's parameters may ask which kind it has, and call it either way.
        Set<Entity> adaptable = uses.stream()
                .filter(use -> use.access().evaluates()
                        ? accepts(own, use.arguments())
                        : use.receiver().equals("getPropParams"))
                .flatMap(use -> Stream.ofNullable(use.within()))
                .collect(Collectors.toSet());
        uses.removeIf(use -> adaptable.contains(use.within()));
        if (uses.stream()
                .anyMatch(use -> use.access().evaluates()
                        && use.arguments() >= 0
                        && accepts(expected, use.arguments())
                        && !accepts(own, use.arguments())
                        && Receivers.mayBe(program, use, owner))) {
            return true;
        }
        // Through a pointer the arguments cannot be seen. The libraries let a message be a plain value, whatever it is
        // passed.
        return member.parameters() != null
                && inherited.parameters() != null
                && !member.name().endsWith("Msg")
                && !accepts(own, expected.requiredCount())
                && uses.stream().anyMatch(use -> use.access() == Mention.Access.POINTER || use.arguments() < 0);
    }

    private static boolean accepts(Parameters parameters, int count) {
        return count >= parameters.requiredCount()
                && (parameters.varargs() || count <= parameters.requiredCount() + parameters.optionalCount());
    }

    private static String count(Parameters parameters) {
        int least = parameters.requiredCount();
        if (parameters.varargs()) {
            return least + " or more arguments";
        } else if (parameters.optionalCount() > 0) {
            return least + " to " + (least + parameters.optionalCount()) + " arguments";
        }
        return least == 0 ? "no arguments" : least == 1 ? "1 argument" : least + " arguments";
    }

    private static List<Fix> fixes(Entity member, Parameters expected) {
        Document document = member.document();
        int nameEnd = document.offset(member.at()) + member.at().length();
        Matcher list = Pattern.compile("\\s*\\([^(){}]*\\)|(?=\\s*\\{)")
                .matcher(document.text())
                .region(nameEnd, document.text().length());
        if (member.at().macro() != null || !list.lookingAt()) {
            return List.of();
        }
        String written = "(" + String.join(", ", Signatures.of(expected)) + ")";
        return List.of(new Fix(
                "Change the parameters to " + written,
                List.of(new TextEdit(document.span(nameEnd, list.end()), written))));
    }
}
