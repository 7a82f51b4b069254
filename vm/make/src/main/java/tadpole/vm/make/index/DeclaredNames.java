package tadpole.vm.make.index;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tadpole.vm.compiler.preprocess.PreprocessedModule;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.syntax.CompilationUnit;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Member;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.ObjectBody;
import tadpole.vm.compiler.syntax.Parameter;
import tadpole.vm.compiler.syntax.Parameters;
import tadpole.vm.compiler.syntax.TemplateValue;
import tadpole.vm.image.Macro;
import tadpole.vm.make.index.Declared.Kind;

/** Lists what one parsed module declares. */
final class DeclaredNames {
    private static final int LONGEST_QUOTATION = 60;

    private final DocComments comments;
    private final Map<String, List<Declared>> found = new LinkedHashMap<>();

    private DeclaredNames(DocComments comments) {
        this.comments = comments;
    }

    /** By file, in order of line, with an entry for every file that the module read. */
    static Map<Path, List<Declared>> of(PreprocessedModule module, CompilationUnit unit, DocComments comments) {
        var names = new DeclaredNames(comments);
        module.files().forEach(file -> names.found.put(file.name(), new ArrayList<>()));
        unit.definitions().forEach(names::definition);
        module.macros()
                .forEach(
                        (name, macro) -> names.macro(macro, module.macroPlaces().apply(name)));
        Map<Path, List<Declared>> byFile = new LinkedHashMap<>();
        names.found.forEach((file, declared) -> {
            declared.sort(Comparator.comparingInt(each -> each.span().line()));
            byFile.put(Path.of(file), List.copyOf(declared));
        });
        return byFile;
    }

    private void definition(Definition definition) {
        if (definition instanceof Definition.Function function) {
            routine(
                    function.name(),
                    Kind.FUNCTION,
                    "",
                    function.code().parameters(),
                    function.code().body().end());
        } else if (definition instanceof Definition.ObjectDefinition object) {
            object(object);
        } else if (definition instanceof Definition.Grammar grammar) {
            Name tag = grammar.tag();
            var name = new Name(
                    grammar.production().text() + (tag == null ? "" : "(" + tag.text() + ")"), grammar.range());
            body(name, Kind.GRAMMAR, "grammar ", grammar.body());
        } else if (definition instanceof Definition.Enumerators enumerators) {
            enumerators.names().forEach(name -> simple(name, Kind.ENUMERATOR, "", "enum " + name.text()));
        } else if (definition instanceof Definition.Properties properties) {
            properties.names().forEach(name -> simple(name, Kind.PROPERTY, "", "property " + name.text()));
        } else if (definition instanceof Definition.Dictionary dictionary) {
            simple(
                    dictionary.name(),
                    Kind.OBJECT,
                    "",
                    "dictionary " + dictionary.name().text());
        } else if (definition instanceof Definition.IntrinsicFunctions set) {
            set.functions()
                    .forEach(each -> routine(
                            each.name(),
                            Kind.FUNCTION,
                            "",
                            each.parameters(),
                            each.name().range()));
        } else if (definition instanceof Definition.IntrinsicClass intrinsic) {
            Name name = intrinsic.name();
            List<String> superclasses =
                    Stream.ofNullable(intrinsic.superclass()).map(Name::text).toList();
            add(name, Kind.CLASS, "", superclasses, "intrinsic class " + name.text(), name.range());
            intrinsic
                    .methods()
                    .forEach(each -> routine(
                            each.name(),
                            Kind.METHOD,
                            name.text(),
                            each.parameters(),
                            each.name().range()));
        }
    }

    private void object(Definition.ObjectDefinition object) {
        Name name = object.name();
        if (name == null) {
            body(new Name(describe(object.body()), object.range()), Kind.UNNAMED_OBJECT, "", object.body());
        } else if (object.mode() == Definition.Mode.MODIFY) {
            body(name, Kind.MODIFICATION, "modify ", object.body());
        } else {
            body(name, object.isClass() ? Kind.CLASS : Kind.OBJECT, object.isClass() ? "class " : "", object.body());
        }
    }

    private void body(Name name, Kind kind, String keyword, ObjectBody body) {
        List<String> superclasses = superclasses(body);
        String inherits =
                superclasses.isEmpty() || kind == Kind.UNNAMED_OBJECT ? "" : ": " + String.join(", ", superclasses);
        add(name, kind, "", superclasses, keyword + name.text() + inherits, body.end());
        for (Member member : body.members()) {
            if (member instanceof Member.Method method) {
                routine(
                        member.name(),
                        Kind.METHOD,
                        name.text(),
                        method.code().parameters(),
                        method.code().body().end());
            } else {
                simple(member.name(), Kind.PROPERTY, name.text(), member.name().text());
            }
        }
    }

    private static List<String> superclasses(ObjectBody body) {
        return body.superclasses().stream().map(Name::text).toList();
    }

    private static String describe(ObjectBody body) {
        String classes = body.superclasses().isEmpty() ? "object" : String.join(", ", superclasses(body));
        for (TemplateValue value : body.templateValues()) {
            if (value.value() instanceof Expression.StringLiteral string) {
                return classes + " '" + shortened(string.value()) + "'";
            }
        }
        return classes;
    }

    private void routine(Name name, Kind kind, String owner, Parameters parameters, SourceRange end) {
        List<String> written = new ArrayList<>();
        for (Parameter parameter : parameters.list()) {
            written.add(parameter.name().text() + (parameter.named() ? ":" : "") + (parameter.optional() ? "?" : ""));
        }
        if (parameters.varargs()) {
            Name rest = parameters.rest();
            written.add(rest == null ? "..." : "[" + rest.text() + "]");
        }
        add(name, kind, owner, List.of(), name.text() + "(" + String.join(", ", written) + ")", end);
    }

    private void macro(Macro macro, SourceRange place) {
        String parameters = macro.functionLike() ? "(" + String.join(", ", macro.parameters()) + ")" : "";
        String signature = "#define " + macro.name() + parameters + " " + shortened(macro.expansion());
        simple(new Name(macro.name(), place), Kind.MACRO, "", signature.strip());
    }

    private static String shortened(String text) {
        String line = text.strip().replace('\n', ' ');
        return line.length() > LONGEST_QUOTATION ? line.substring(0, LONGEST_QUOTATION) + "…" : line;
    }

    private void simple(Name name, Kind kind, String owner, String signature) {
        add(name, kind, owner, List.of(), signature, name.range());
    }

    private void add(Name name, Kind kind, String owner, List<String> superclasses, String signature, SourceRange end) {
        SourceRange at = name.range();
        List<Declared> inFile = found.get(at.file());
        // A predefined macro is in no file.
        if (inFile != null) {
            var span = new Declared.Span(Path.of(at.file()), at.line(), at.column(), Math.max(at.line(), end.line()));
            inFile.add(new Declared(
                    name.text(), kind, owner, superclasses, signature, span, comments.above(at.source(), at.line())));
        }
    }
}
