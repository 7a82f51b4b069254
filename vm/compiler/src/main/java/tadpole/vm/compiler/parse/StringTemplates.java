package tadpole.vm.compiler.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/** The {@code string template} definitions seen so far in a module. The first one that fits an embedding wins. */
final class StringTemplates {
    /** @param after absent if the template has no {@code *} */
    record Template(List<Token> before, @Nullable List<Token> after, String function) {}

    private final TokenCursor tokens;
    private final List<Template> templates = new ArrayList<>();

    StringTemplates(TokenCursor tokens) {
        this.tokens = tokens;
    }

    /** Parses a definition, from its {@code <<}. */
    void define() {
        tokens.expect(TokenKind.SHIFT_LEFT, "after 'string template'");
        List<Token> before = new ArrayList<>();
        List<Token> after = null;
        while (!tokens.accept(TokenKind.SHIFT_RIGHT)) {
            if (tokens.atEnd() || tokens.at(TokenKind.SEMICOLON)) {
                throw tokens.expected("'>>' to end the string template");
            } else if (!tokens.at(TokenKind.STAR)) {
                (after == null ? before : after).add(tokens.next());
            } else if (after == null) {
                tokens.next();
                after = new ArrayList<>();
            } else {
                throw tokens.fail("a string template can have only one '*'");
            }
        }
        templates.add(new Template(
                before,
                after,
                tokens.name("the name of the template's function").text()));
        tokens.semicolon("after the string template");
    }

    /** The template that fits the next {@code length} tokens. */
    @Nullable
    Template find(int length) {
        for (Template template : templates) {
            List<Token> before = template.before();
            List<Token> after = template.after();
            boolean fits = after == null
                    ? length == before.size() && matches(before, 0)
                    : length > before.size() + after.size()
                            && matches(before, 0)
                            && matches(after, length - after.size());
            if (fits) {
                return template;
            }
        }
        return null;
    }

    private boolean matches(List<Token> words, int offset) {
        for (int i = 0; i < words.size(); i++) {
            Token token = tokens.peek(offset + i);
            if (token.kind() != words.get(i).kind()
                    || !token.text().equals(words.get(i).text())) {
                return false;
            }
        }
        return true;
    }
}
