package tadpole.vm.compiler.parse;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.syntax.CompilationUnit;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.token.Token;

/** Parses TADS 3 by recursive descent. An instance joins the parsers that call one another for one run of tokens. */
public final class Parser {
    final TokenCursor tokens;
    final Nesting nesting;
    final StringTemplates stringTemplates;
    final ExpressionParser expressions;
    final PrimaryParser primaries;
    final EmbeddingParser embeddings;
    final StatementParser statements;
    final CodeParser code;
    final ObjectParser objects;
    final List<Name> impliedProperties = new ArrayList<>();

    private Parser(List<Token> source, Diagnostics diagnostics) {
        tokens = new TokenCursor(UnbalancedBraces.repair(source, diagnostics), diagnostics);
        nesting = new Nesting(tokens);
        stringTemplates = new StringTemplates(tokens);
        expressions = new ExpressionParser(this, tokens, nesting);
        primaries = new PrimaryParser(this, tokens);
        embeddings = new EmbeddingParser(this, tokens, nesting);
        statements = new StatementParser(this, tokens, nesting);
        code = new CodeParser(this, tokens);
        objects = new ObjectParser(this, tokens, nesting);
    }

    /** Parses a whole module. The tokens may end with {@link TokenKind#END_OF_FILE}, but need not. */
    public static CompilationUnit parse(List<Token> tokens, Diagnostics diagnostics) {
        Parser parser = new Parser(tokens, diagnostics);
        return new CompilationUnit(new DefinitionParser(parser).definitions(), parser.impliedProperties);
    }

    /**
     * Parses the source of a DynamicFunc: {@code function(...) {...}}, {@code method(...) {...}} or an expression, which
     * comes back as a short-form function with no parameters.
     */
    public static Expression.AnonymousFunction parseDynamic(List<Token> tokens, Diagnostics diagnostics) {
        return new Parser(tokens, diagnostics).code.dynamicFunction();
    }
}
