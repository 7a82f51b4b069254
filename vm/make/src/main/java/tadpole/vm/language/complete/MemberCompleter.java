package tadpole.vm.language.complete;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.compiler.syntax.Excerpts;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.Parameter;
import tadpole.vm.compiler.syntax.Parameters;
import tadpole.vm.language.answer.Completion;
import tadpole.vm.language.answer.Snippet;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.Entity;
import tadpole.vm.language.index.Fragment;
import tadpole.vm.language.index.ProgramIndex;

/** Offers what an object could define next, and writes the override. */
record MemberCompleter(ProgramIndex program, Caret caret, Offers offers) {
    private static final Pattern RETURNS_VALUE = Pattern.compile("\\breturn\\b\\s*[^;\\s]");

    /**
     * @param twin the same object in the index
     * @param probed the probe's name, with whatever a {@code propertyset} has put around it
     */
    void offer(Entity object, @Nullable Entity twin, String probed) {
        String prefix = probed.substring(0, probed.indexOf(Fragment.PROBE));
        String suffix = probed.substring(prefix.length() + Fragment.PROBE.length());
        Set<String> defined = new HashSet<>();
        int line = caret.document.lineAt(caret.offset);
        object.members().forEach(member -> defined.add(member.name()));
        program.templateMembers(object)
                .forEach(member -> defined.add(member.name().text()));
        Stream.ofNullable(twin)
                .flatMap(each -> each.members().stream())
                .filter(member -> member.at().line() != line)
                .forEach(member -> defined.add(member.name()));
        Function<String, Optional<String>> labels = name -> name.startsWith(prefix)
                        && name.endsWith(suffix)
                        && name.length() > prefix.length() + suffix.length()
                        && !defined.contains(name)
                        && !name.startsWith("sentinel")
                ? Optional.of(name.substring(prefix.length(), name.length() - suffix.length()))
                : Optional.empty();
        if (probed.equals(Fragment.PROBE)) {
            handlerBlocks();
        }
        List<Entity> above = program.classes().above(object);
        for (Entity body : above) {
            offers.next();
            for (Entity member : body.members()) {
                // Handlers are written in a dobjFor, and by the hundred they would bury everything else.
                boolean isWanted = member.isNamed() && (!suffix.isEmpty() || Entity.Handler.of(member.name()) == null);
                labels.apply(member.name())
                        .filter(label -> isWanted && body != twin)
                        .ifPresent(label -> offers.add(label, () -> override(label, member, above)));
            }
        }
        offers.next();
        for (Symbol symbol : program.symbols().all()) {
            labels.apply(symbol.name())
                    .filter(label -> symbol instanceof Symbol.Property && offers.wants(label) && !label.contains(" "))
                    .ifPresent(label -> offers.add(label, () -> notInherited(label, symbol.name(), !suffix.isEmpty())));
        }
    }

    private void handlerBlocks() {
        for (String macro : List.of("dobjFor", "iobjFor")) {
            if (program.macrosIn(caret.document.file()).containsKey(macro)) {
                offers.add(
                        macro,
                        () -> new Completion(
                                macro,
                                Completion.Kind.SNIPPET,
                                "how it responds to an action",
                                "",
                                written(macro, "(«»)\n{\n    «»\n}")));
            }
        }
    }

    private Completion notInherited(String label, String name, boolean isHandler) {
        Optional<Entity> elsewhere =
                program.named(name).stream().min(program.classes().mostBasicFirst());
        boolean isMethod = isHandler && !label.equals("preCond") && !label.equals("remap");
        return new Completion(
                label,
                isMethod ? Completion.Kind.METHOD : Completion.Kind.PROPERTY,
                elsewhere.filter(each -> !isHandler).map(Offers::titleOf).orElse(name),
                elsewhere.filter(each -> !isHandler).map(Entity::comment).orElse(""),
                isMethod ? written(label, "()\n{\n    «»\n}") : Snippet.plain(label));
    }

    private Completion override(String label, Entity inherited, List<Entity> above) {
        String comment = above.stream()
                .flatMap(body -> Stream.ofNullable(body.member(inherited.name())))
                .map(Entity::comment)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        Parameters parameters = inherited.parameters();
        String rest = parameters == null ? " = " + value(inherited) : method(inherited, parameters);
        return new Completion(
                label, Offers.kindOf(inherited), Offers.titleOf(inherited), comment, written(label, rest));
    }

    /** In the quotes that the library uses. */
    private static String value(Entity inherited) {
        Expression value = inherited.value();
        if (value != null && Excerpts.isDisplayed(value)) {
            return "\"«»\"";
        } else if (value instanceof Expression.StringLiteral
                || value instanceof Expression.Interpolation
                || inherited.name().endsWith("Msg")) {
            return "'«»'";
        }
        return value instanceof Expression.ListLiteral ? "[«»]" : "«»";
    }

    private static String method(Entity inherited, Parameters parameters) {
        List<String> declared = new ArrayList<>();
        List<String> passed = new ArrayList<>();
        for (Parameter parameter : parameters.list()) {
            String name = parameter.name().text();
            Expression initial = parameter.defaultValue();
            Document document = inherited.document();
            String optional = initial != null
                            && initial.range().macro() == null
                            && initial.range().moreLines() == 0
                    ? " = " + document.text(document.span(initial.range()))
                    : parameter.optional() ? "?" : "";
            declared.add(name + (parameter.named() ? ":" : "") + optional);
            passed.add(parameter.named() ? name + ": " + name : name);
        }
        if (parameters.varargs()) {
            Name rest = parameters.rest();
            String name = rest == null ? "args" : rest.text();
            declared.add("[" + name + "]");
            passed.add(name + "...");
        }
        String call = "inherited(" + String.join(", ", passed) + ");";
        boolean returns = RETURNS_VALUE
                .matcher(inherited.document().text(inherited.extent()).replaceAll("(?s)/\\*.*?\\*/|//[^\\n]*", ""))
                .find();
        return "(" + String.join(", ", declared) + ")\n{\n    "
                + (returns ? "«»\n    return " + call : call + "\n    «»") + "\n}";
    }

    /** Only the name, if the line has the rest already. */
    private Snippet written(String label, String rest) {
        String indent = caret.document.indentOf(caret.document.lineAt(caret.offset));
        return caret.lineAfter().matches("\\w*\\s*[=({].*")
                ? Snippet.plain(label)
                : Snippet.marked((label + rest).replace("\n", "\n" + indent));
    }
}
