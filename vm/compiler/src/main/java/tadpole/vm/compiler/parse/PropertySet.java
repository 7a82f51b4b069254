package tadpole.vm.compiler.parse;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.Parameter;
import tadpole.vm.compiler.syntax.Parameters;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/**
 * What the enclosing {@code propertyset}s add to each member: text around its name, and parameters around its own.
 *
 * @param after the parameters that follow the member's own
 */
record PropertySet(String prefix, String suffix, List<Parameter> before, List<Parameter> after) {
    static final PropertySet NONE = new PropertySet("", "", List.of(), List.of());

    /** Parses the pattern and parameters of a set inside this one. */
    PropertySet inner(TokenCursor tokens, CodeParser code) {
        Token pattern = tokens.expect(TokenKind.SINGLE_STRING, "after 'propertyset'");
        String text = pattern.text();
        int star = text.indexOf('*');
        if (star < 0 || !isNamePart(text.substring(0, star)) || !isNamePart(text.substring(star + 1))) {
            tokens.error(pattern.range(), "a propertyset pattern is a name with one '*' in it, such as 'on*Click'");
            throw new SyntaxError();
        }
        List<Parameter> first = new ArrayList<>(before);
        List<Parameter> last = new ArrayList<>();
        if (tokens.at(TokenKind.LEFT_PAREN)) {
            Token open = tokens.next();
            boolean starSeen = false;
            do {
                if (!starSeen && tokens.accept(TokenKind.STAR)) {
                    starSeen = true;
                } else {
                    (starSeen ? last : first).add(code.parameter(false, false));
                }
            } while (tokens.accept(TokenKind.COMMA));
            if (!starSeen) {
                throw tokens.fail("a propertyset's parameters need a '*' to show where each method's own go");
            }
            tokens.close(TokenKind.RIGHT_PAREN, open);
        }
        last.addAll(after);
        return new PropertySet(prefix + text.substring(0, star), text.substring(star + 1) + suffix, first, last);
    }

    static boolean isNamePart(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) != '_' && !Character.isLetterOrDigit(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    Name expand(Name name) {
        return prefix.isEmpty() && suffix.isEmpty() ? name : new Name(prefix + name.text() + suffix, name.range());
    }

    /** Parses a method's own parameters, if it has any, and puts the set's around them. */
    Parameters parameters(TokenCursor tokens, CodeParser code) {
        ParameterList list = new ParameterList(tokens);
        for (Parameter parameter : before) {
            list.add(parameter);
        }
        if (tokens.at(TokenKind.LEFT_PAREN)) {
            code.addParameters(list, false);
        }
        for (Parameter parameter : after) {
            list.add(parameter);
        }
        return list.build();
    }
}
