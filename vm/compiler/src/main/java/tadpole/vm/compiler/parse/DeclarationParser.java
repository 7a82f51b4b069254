package tadpole.vm.compiler.parse;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.Parameter;
import tadpole.vm.compiler.syntax.Parameters;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/** Parses the top-level statements that only declare names. Each method starts at its keyword. */
final class DeclarationParser {
    private final Parser parser;
    private final TokenCursor tokens;

    DeclarationParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
    }

    Definition properties() {
        Token keyword = tokens.next();
        return new Definition.Properties(tokens.names("a property name"), false, end(keyword));
    }

    Definition dictionary() {
        Token keyword = tokens.next();
        return tokens.accept(TokenKind.PROPERTY)
                ? new Definition.Properties(tokens.names("a property name"), true, end(keyword))
                : new Definition.Dictionary(tokens.name("a dictionary name or 'property'"), end(keyword));
    }

    Definition enumerators() {
        Token keyword = tokens.next();
        boolean token = tokens.acceptWord("token");
        return new Definition.Enumerators(tokens.names("a name for the enumerator"), token, end(keyword));
    }

    Definition export() {
        Token keyword = tokens.next();
        Name symbol = tokens.name("the name to export");
        String externalName = tokens.at(TokenKind.SINGLE_STRING) ? tokens.next().text() : symbol.text();
        return new Definition.Export(symbol, externalName, end(keyword));
    }

    Definition external() {
        Token keyword = tokens.next();
        if (tokens.at(TokenKind.OBJECT) || tokens.at(TokenKind.CLASS)) {
            boolean isClass = tokens.next().is(TokenKind.CLASS);
            return new Definition.ExternObject(tokens.name("an object name"), isClass, end(keyword));
        }
        boolean isMethod = tokens.accept(TokenKind.METHOD);
        if (!isMethod && !tokens.accept(TokenKind.FUNCTION)) {
            throw tokens.expected("'function', 'method', 'object' or 'class' after 'extern'");
        }
        Name name = tokens.name("a function name");
        Parameters parameters = tokens.at(TokenKind.LEFT_PAREN) ? parser.code.parameters(true) : null;
        boolean isMultiMethod = parameters != null && acceptMultiMethod(parameters);
        return new Definition.ExternFunction(name, isMethod, isMultiMethod, parameters, end(keyword));
    }

    /** Whether a function with the parameters just parsed is a multi-method. */
    boolean acceptMultiMethod(Parameters parameters) {
        boolean isMultiMethod = tokens.acceptWord("multimethod");
        for (Parameter parameter : parameters.list()) {
            isMultiMethod |= parameter.type() != null;
        }
        return isMultiMethod;
    }

    Definition intrinsic() {
        Token keyword = tokens.next();
        if (!tokens.accept(TokenKind.CLASS)) {
            String identifier = tokens.expect(TokenKind.SINGLE_STRING, "that names the function set")
                    .text();
            return new Definition.IntrinsicFunctions(identifier, prototypes(false), tokens.since(keyword));
        }
        Name name = tokens.name("a class name");
        String identifier = tokens.expect(TokenKind.SINGLE_STRING, "that names the intrinsic class")
                .text();
        Name superclass = tokens.accept(TokenKind.COLON) ? tokens.name("a superclass name") : null;
        return new Definition.IntrinsicClass(name, identifier, superclass, prototypes(true), tokens.since(keyword));
    }

    private List<Definition.Prototype> prototypes(boolean ofClass) {
        tokens.expect(TokenKind.LEFT_BRACE, "to begin the list");
        List<Definition.Prototype> prototypes = new ArrayList<>();
        while (!tokens.accept(TokenKind.RIGHT_BRACE)) {
            if (tokens.accept(TokenKind.SEMICOLON)) {
                continue;
            }
            boolean isStatic = ofClass && tokens.accept(TokenKind.STATIC);
            Name name = tokens.name(ofClass ? "a method name" : "a function name");
            if (!ofClass && !tokens.at(TokenKind.LEFT_PAREN)) {
                throw tokens.expected("'(' and the function's parameters");
            }
            prototypes.add(new Definition.Prototype(name, isStatic, parser.code.parameters(false)));
            tokens.semicolon("after the declaration");
        }
        return prototypes;
    }

    /** Takes the semicolon, and gives the whole declaration's range. */
    SourceRange end(Token first) {
        tokens.semicolon("after the declaration");
        return tokens.since(first);
    }
}
