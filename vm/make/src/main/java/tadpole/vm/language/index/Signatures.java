package tadpole.vm.language.index;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Member;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.ObjectBody;
import tadpole.vm.compiler.syntax.Parameter;
import tadpole.vm.compiler.syntax.Parameters;
import tadpole.vm.compiler.syntax.TemplateMarker;
import tadpole.vm.compiler.syntax.TemplateValue;
import tadpole.vm.image.Macro;

/** Words declarations as an author would write them. */
public final class Signatures {
    private static final int LONGEST_QUOTATION = 60;

    private Signatures() {}

    /** Each parameter, such as {@code fuel}, {@code quietly?} or {@code [rest]}. */
    public static List<String> of(Parameters parameters) {
        List<String> written = new ArrayList<>();
        for (Parameter parameter : parameters.list()) {
            written.add(parameter.name().text() + (parameter.named() ? ":" : "") + (parameter.optional() ? "?" : ""));
        }
        if (parameters.varargs()) {
            Name rest = parameters.rest();
            written.add(rest == null ? "..." : "[" + rest.text() + "]");
        }
        return written;
    }

    static String of(Macro macro) {
        String parameters = macro.functionLike()
                ? "(" + String.join(", ", macro.parameters()) + (macro.varargs() ? "...)" : ")")
                : "";
        return ("#define " + macro.name() + parameters + " " + shortened(macro.expansion())).strip();
    }

    static Parameters parametersOf(Macro macro) {
        List<Parameter> all = macro.parameters().stream()
                .map(name -> new Parameter(new Name(name, SourceRange.NONE), null, false, false, null))
                .toList();
        return macro.varargs()
                ? new Parameters(
                        all.subList(0, all.size() - 1),
                        true,
                        all.get(all.size() - 1).name())
                : new Parameters(all, false, null);
    }

    static String inheritance(ObjectBody body) {
        return ": " + classes(body);
    }

    private static String classes(ObjectBody body) {
        return body.superclasses().isEmpty()
                ? "object"
                : body.superclasses().stream().map(Name::text).collect(Collectors.joining(", "));
    }

    /** Its classes, and what tells it from others of them: a topic's subject, or else its first string. */
    static String ofUnnamed(ObjectBody body) {
        boolean isTopic =
                body.superclasses().stream().anyMatch(name -> name.text().endsWith("Topic"));
        List<String> subject = new ArrayList<>();
        for (TemplateValue value : body.templateValues()) {
            boolean tells = value.marker() == TemplateMarker.SINGLE_QUOTED
                    || (isTopic && (value.marker() == TemplateMarker.AT || value.marker() == TemplateMarker.LIST));
            String words = tells ? subject(value.value()) : "";
            if (!words.isEmpty() && (isTopic || subject.isEmpty())) {
                subject.add(words);
            }
        }
        for (Member member : body.members()) {
            if (subject.isEmpty()
                    && member instanceof Member.Value property
                    && Set.of("matchObj", "matchPattern", "name", "vocab")
                            .contains(member.name().text())) {
                subject.add(subject(property.value()));
            }
        }
        return (classes(body) + " " + shortened(String.join(" ", subject))).strip();
    }

    /** Empty for a list of responses, which says nothing of what they answer. */
    private static String subject(Expression value) {
        if (value instanceof Expression.ListLiteral list
                && list.elements().stream().allMatch(Expression.Identifier.class::isInstance)) {
            return list.elements().stream().map(Signatures::subject).collect(Collectors.joining(", "));
        } else if (value instanceof Expression.StringLiteral string) {
            return "'" + string.value() + "'";
        }
        return value instanceof Expression.Identifier identifier ? identifier.name() : "";
    }

    private static String shortened(String text) {
        String line = text.strip().replaceAll("[\\s\\p{Cntrl}]+", " ");
        return line.codePointCount(0, line.length()) > LONGEST_QUOTATION
                ? line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTATION)) + "…"
                : line;
    }
}
