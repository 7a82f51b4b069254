package tadpole.vm.compiler.dynamic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.generate.CodeGenerator;
import tadpole.vm.compiler.parse.Parser;
import tadpole.vm.compiler.preprocess.Preprocessor;
import tadpole.vm.compiler.source.SourceDecoder;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.compiler.symbol.CodeBlock;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/** Runs the compiler's stages over a string. Each entry returns null after reporting an error. */
public final class DynamicCompiler {
    /** Images and saved games give the length of a DynamicFunc in 16 bits. */
    private static final int MAX_CODE_SIZE = 0xFFFF;

    private final Surroundings surroundings;
    private final SourceText source;
    private final Diagnostics diagnostics;

    public DynamicCompiler(String text, Surroundings surroundings, Diagnostics diagnostics) {
        this.surroundings = surroundings;
        this.source = new SourceText("", SourceDecoder.normalizeLineEnds(text));
        this.diagnostics = diagnostics;
    }

    /** The source of a DynamicFunc: {@code function(...) {...}}, {@code method(...) {...}} or an expression. */
    public @Nullable DynamicCode compileFunction() {
        return compile(preprocess());
    }

    /** A function that evaluates an expression, even one that starts with {@code function} or {@code method}. */
    public @Nullable DynamicCode compileExpression() {
        List<Token> tokens = new ArrayList<>(preprocess());
        Token first = tokens.get(0);
        if (first.is(TokenKind.FUNCTION) || first.is(TokenKind.METHOD)) {
            int end = tokens.size() - 1;
            tokens.add(
                    end, new Token(TokenKind.RIGHT_PAREN, ")", tokens.get(end).range()));
            tokens.add(0, new Token(TokenKind.LEFT_PAREN, "(", first.range()));
        }
        return compile(tokens);
    }

    private List<Token> preprocess() {
        return new Preprocessor(surroundings::macro)
                .preprocess(source, diagnostics)
                .tokens();
    }

    private @Nullable DynamicCode compile(List<Token> tokens) {
        if (diagnostics.hasErrors()) {
            return null;
        }
        Expression.AnonymousFunction function = Parser.parseDynamic(tokens, diagnostics);
        if (diagnostics.hasErrors()) {
            return null;
        }
        DynamicScope scope = new DynamicScope(surroundings, source, diagnostics);
        // Without frames, the manual makes 'function' the same as 'method'.
        boolean isMethod = function.isMethod() || (!function.shortForm() && !surroundings.hasFrames());
        CodeBlock block = CodeGenerator.selfContained(scope, scope, diagnostics, scope)
                .dynamicFunction(function.code(), isMethod, function.shortForm());
        if (isTooLarge(block)) {
            diagnostics.error(
                    function.range(), "a function compiled at run time is limited to 64 KB, strings included");
        }
        return diagnostics.hasErrors() ? null : new DynamicCode(block, scope.companions());
    }

    private static boolean isTooLarge(CodeBlock block) {
        for (CodeBlock.Fixup fixup : block.fixups()) {
            if (fixup.target() instanceof Constant.Code closure && isTooLarge(closure.block())) {
                return true;
            }
        }
        return block.size() > MAX_CODE_SIZE;
    }
}
