package tadpole.vm.compiler.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.ObjectBody;
import tadpole.vm.compiler.syntax.Parameters;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/** Parses the top level of a module. */
final class DefinitionParser {
    private final Parser parser;
    private final TokenCursor tokens;
    private final DeclarationParser declarations;
    private final GrammarParser grammars;
    /** The semicolon that ended the latest object, to blame if more of its properties seem to follow. */
    private @Nullable SourceRange endOfObject;

    DefinitionParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
        this.declarations = new DeclarationParser(parser);
        this.grammars = new GrammarParser(parser);
    }

    /** Whether a keyword begins a definition, and never a member of an object. */
    static boolean onlyAtTopLevel(TokenKind kind) {
        return switch (kind) {
            case CLASS, MODIFY, GRAMMAR, DICTIONARY, ENUM, EXPORT, EXTERN, INTRINSIC, TRANSIENT, FUNCTION, PROPERTY ->
                true;
            default -> false;
        };
    }

    List<Definition> definitions() {
        List<Definition> definitions = new ArrayList<>();
        while (!tokens.atEnd()) {
            Recovery recovery = new Recovery(tokens, parser.nesting);
            try {
                Definition definition = definition();
                if (definition != null) {
                    definitions.add(definition);
                    endOfObject = definition instanceof Definition.ObjectDefinition object
                            ? object.body().end()
                            : null;
                }
            } catch (SyntaxError | Nesting.Exceeded reported) {
                recovery.skip(Recovery.Construct.DEFINITION);
            }
        }
        return definitions;
    }

    /** Gives nothing for a statement that leaves no node. */
    private @Nullable Definition definition() {
        Token first = tokens.peek();
        if (tokens.accept(TokenKind.SEMICOLON)) {
            return null;
        }
        if (first.isWord("string") && tokens.peek(1).is(TokenKind.TEMPLATE)) {
            tokens.moveTo(tokens.position() + 2);
            parser.stringTemplates.define();
            return null;
        }
        return switch (first.kind()) {
            case PROPERTY -> declarations.properties();
            case DICTIONARY -> declarations.dictionary();
            case ENUM -> declarations.enumerators();
            case EXPORT -> declarations.export();
            case EXTERN -> declarations.external();
            case INTRINSIC -> declarations.intrinsic();
            case PLUS, PLUS_PLUS -> contained();
            case REPLACE, MODIFY ->
                codeOrObject(
                        tokens.next().is(TokenKind.MODIFY) ? Definition.Mode.MODIFY : Definition.Mode.REPLACE, first);
            case RIGHT_BRACE -> throw tokens.fail("this '}' closes nothing; remove it, or add the '{' that opens it");
            case PROPERTYSET -> throw strayMember();
            default -> tokens.peek(1).is(TokenKind.TEMPLATE) ? template() : codeOrObject(Definition.Mode.DEFINE, first);
        };
    }

    private Definition template() {
        Token first = tokens.peek();
        Name className = tokens.accept(TokenKind.OBJECT) ? null : tokens.name("a class name before 'template'");
        tokens.next();
        return new Definition.Template(className, new TemplateParser(tokens).slots(), tokens.since(first));
    }

    private Definition contained() {
        Token first = tokens.peek();
        int plusCount = 0;
        while (tokens.at(TokenKind.PLUS) || tokens.at(TokenKind.PLUS_PLUS)) {
            plusCount += tokens.next().is(TokenKind.PLUS) ? 1 : 2;
        }
        if (plusCount == 1 && tokens.accept(TokenKind.PROPERTY)) {
            return new Definition.PlusProperty(tokens.name("a property name"), declarations.end(first));
        }
        return object(Definition.Mode.DEFINE, plusCount, first);
    }

    private Definition codeOrObject(Definition.Mode mode, Token first) {
        if (tokens.at(TokenKind.GRAMMAR)) {
            return grammars.grammar(mode, first);
        }
        if (tokens.at(TokenKind.FUNCTION)
                || tokens.at(TokenKind.METHOD)
                || (tokens.at(TokenKind.IDENTIFIER) && tokens.peek(1).is(TokenKind.LEFT_PAREN))) {
            return function(mode, first);
        }
        if (mode != Definition.Mode.MODIFY) {
            return object(mode, 0, first);
        }
        Name name = tokens.name("the name of the object, class or function to modify");
        if (tokens.at(TokenKind.COLON)) {
            throw tokens.fail("'modify' keeps the object's superclasses; remove the list, or use 'replace'");
        }
        ObjectBody body = parser.objects.body(List.of(), true, first);
        return new Definition.ObjectDefinition(mode, name, false, false, 0, body, tokens.since(first));
    }

    private Definition function(Definition.Mode mode, Token first) {
        boolean isMethod = tokens.accept(TokenKind.METHOD);
        if (!isMethod) {
            tokens.accept(TokenKind.FUNCTION);
        }
        Name name = tokens.name("a function name");
        if (mode == Definition.Mode.DEFINE && tokens.accept(TokenKind.SEMICOLON)) {
            return new Definition.ExternFunction(name, isMethod, false, null, tokens.since(first));
        }
        Parameters parameters = parser.code.parameters(true);
        boolean isMultiMethod = declarations.acceptMultiMethod(parameters);
        return new Definition.Function(
                mode, name, isMethod, isMultiMethod, parser.code.body(parameters, name.range()), tokens.since(first));
    }

    private Definition object(Definition.Mode mode, int plusCount, Token first) {
        boolean isClass = tokens.accept(TokenKind.CLASS);
        boolean isTransient = !isClass && tokens.accept(TokenKind.TRANSIENT);
        Name name = null;
        if (isClass
                || mode == Definition.Mode.REPLACE
                || (!tokens.at(TokenKind.OBJECT) && tokens.peek(1).is(TokenKind.COLON))) {
            name = tokens.name(isClass ? "a class name" : "an object name");
            tokens.expect(TokenKind.COLON, "and the superclasses after the name");
        } else if (tokens.peek(1).is(TokenKind.ASSIGN)) {
            throw strayMember();
        } else if (!tokens.at(TokenKind.IDENTIFIER) && !tokens.at(TokenKind.OBJECT)) {
            throw tokens.fail(
                    tokens.peek().describe()
                            + " cannot begin a definition; if it belongs to the code or object above, look there for a stray '}' or ';'");
        }
        ObjectBody body = parser.objects.body(parser.objects.superclasses(), false, first);
        return new Definition.ObjectDefinition(mode, name, isClass, isTransient, plusCount, body, tokens.since(first));
    }

    private SyntaxError strayMember() {
        String cause = endOfObject == null
                ? ""
                : "; the object before it ends on line " + endOfObject.line()
                        + ", so look there for a stray ';' or '}'";
        return tokens.fail("this property is outside any object" + cause);
    }
}
