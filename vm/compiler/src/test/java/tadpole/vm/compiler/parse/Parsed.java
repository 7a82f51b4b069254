package tadpole.vm.compiler.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.preprocess.Preprocessor;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.compiler.syntax.Argument;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.Selector;
import tadpole.vm.compiler.syntax.Statement;
import tadpole.vm.compiler.token.Token;

/** The result of parsing a snippet, in forms that are easy to compare. */
record Parsed(List<Definition> definitions, List<Diagnostic> diagnostics) {
    static Parsed module(String source) {
        Diagnostics diagnostics = new Diagnostics();
        return new Parsed(Parser.parse(tokens(source, diagnostics), diagnostics).definitions(), diagnostics.all());
    }

    static List<Token> tokens(String source, Diagnostics diagnostics) {
        return new Preprocessor((name, includers) -> null, Map.of())
                .preprocess(new SourceText("test.t", source), diagnostics)
                .tokens();
    }

    /** The tree of the last definition's last statement, which must be an expression. */
    static String expression(String prelude, String source) {
        List<Statement> body = module(prelude + " f() { " + source + "; }")
                .last(Definition.Function.class)
                .code()
                .body()
                .statements();
        return outline(((Statement.Evaluate) body.get(body.size() - 1)).expression());
    }

    /** The last definition, of a module that must have drawn no diagnostics. */
    <T extends Definition> T last(Class<T> type) {
        assertThat(diagnostics).isEmpty();
        return type.cast(definitions.get(definitions.size() - 1));
    }

    /** Each diagnostic as {@code line: message}. */
    List<String> messages() {
        return diagnostics.stream()
                .map(each -> each.range().line() + ": " + each.message())
                .toList();
    }

    /** A tree as text: a node is its name and parts, without ranges, absent parts or flags that are off. */
    static String outline(@Nullable Object node) {
        if (node instanceof Name name) {
            return name.text();
        } else if (node instanceof Expression.Identifier identifier) {
            return identifier.name();
        } else if (node instanceof Expression.IntegerLiteral integer) {
            return String.valueOf(integer.value());
        } else if (node instanceof Expression.StringLiteral string) {
            return "'" + string.value() + "'";
        } else if (node instanceof Expression.DisplayString string) {
            return '"' + string.text() + '"';
        } else if (node instanceof Expression.Binary binary) {
            return "(" + outline(binary.left()) + " " + binary.operator().symbol() + " " + outline(binary.right())
                    + ")";
        } else if (node instanceof List<?> list) {
            return list.stream().map(Parsed::outline).collect(Collectors.joining(" ", "[", "]"));
        } else if (node instanceof Record record) {
            List<String> parts = parts(record);
            return record instanceof Argument || record instanceof Selector.Named
                    ? String.join(" ", parts)
                    : record.getClass().getSimpleName() + "(" + String.join(" ", parts) + ")";
        }
        return String.valueOf(node);
    }

    private static List<String> parts(Record record) {
        List<String> parts = new ArrayList<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            Object value;
            try {
                value = component.getAccessor().invoke(record);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("cannot read " + component, e);
            }
            if (value instanceof Boolean flag) {
                if (flag) {
                    parts.add(component.getName());
                }
            } else if (value != null && !(value instanceof SourceRange) && !value.equals(List.of())) {
                parts.add(outline(value));
            }
        }
        return parts;
    }
}
