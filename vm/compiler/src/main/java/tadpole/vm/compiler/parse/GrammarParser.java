package tadpole.vm.compiler.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.GrammarAlternative;
import tadpole.vm.compiler.syntax.GrammarItem;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.ObjectBody;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/** Parses {@code grammar} statements, and multiplies out the groups in their rules. */
final class GrammarParser {
    /** An image counts a production's alternatives in 16 bits. */
    static final int MAX_ALTERNATIVES = 65_535;
    /** How many items the groups of one module may multiply out to. All of adv3 comes to a few thousand. */
    static final int MAX_ITEMS = 2_000_000;

    private static final GrammarAlternative EMPTY = new GrammarAlternative(null, List.of());

    private final Parser parser;
    private final TokenCursor tokens;
    private long itemCount;

    GrammarParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
    }

    Definition grammar(Definition.Mode mode, Token first) {
        tokens.next();
        Name production = tokens.name("a production name after 'grammar'");
        if (mode == Definition.Mode.DEFINE && tokens.accept(TokenKind.SEMICOLON)) {
            return new Definition.GrammarDeclaration(production, tokens.since(first));
        }
        Name tag = null;
        if (tokens.at(TokenKind.LEFT_PAREN)) {
            Token open = tokens.next();
            if (tokens.at(TokenKind.RIGHT_PAREN)) {
                throw tokens.expected("a tag for the rule");
            }
            tag = new Name(tokens.peek().text(), tokens.next().range());
            tokens.close(TokenKind.RIGHT_PAREN, open);
        } else if (mode != Definition.Mode.DEFINE) {
            throw tokens.expected("the tag of the rule to change, as in " + production.text() + "(tag)");
        }
        tokens.expect(TokenKind.COLON, "before the rule");
        boolean modifies = mode == Definition.Mode.MODIFY;
        List<GrammarAlternative> alternatives = modifies && tokens.at(TokenKind.COLON) ? List.of() : rule();
        tokens.expect(TokenKind.COLON, modifies ? "after the rule" : "and a class after the rule");
        ObjectBody body = parser.objects.body(modifies ? List.of() : parser.objects.superclasses(), modifies, first);
        return new Definition.Grammar(mode, production, tag, alternatives, body, tokens.since(first));
    }

    private List<GrammarAlternative> rule() {
        List<GrammarAlternative> alternatives = alternatives();
        if (tokens.at(TokenKind.COLON)
                && (tokens.peek(-1).is(TokenKind.BAR) || tokens.peek(-1).is(TokenKind.COLON))) {
            tokens.warning(
                    tokens.peek(-1).is(TokenKind.BAR) ? DiagnosticKind.RULE_ENDS_WITH_BAR : DiagnosticKind.RULE_EMPTY,
                    tokens.peek().range(),
                    "this rule ends with an empty alternative; write '()' if you mean that");
        }
        return alternatives;
    }

    private List<GrammarAlternative> alternatives() {
        int outer = parser.nesting.enter();
        List<GrammarAlternative> all = new ArrayList<>();
        do {
            all.addAll(sequence());
            checkCount(all.size());
        } while (tokens.accept(TokenKind.BAR));
        parser.nesting.leave(outer);
        return all;
    }

    private List<GrammarAlternative> sequence() {
        List<GrammarAlternative> result = List.of(EMPTY);
        Expression badness = null;
        List<GrammarItem> run = new ArrayList<>();
        while (true) {
            if (tokens.at(TokenKind.LEFT_BRACKET)) {
                if (!run.isEmpty()) {
                    tokens.warning(
                            DiagnosticKind.LATE_BADNESS,
                            tokens.peek().range(),
                            "[badness] applies to the whole alternative, so it belongs at its start");
                }
                badness = badness();
            } else if (tokens.at(TokenKind.LEFT_PAREN)) {
                result = product(product(result, List.of(new GrammarAlternative(null, run))), group());
                run = new ArrayList<>();
            } else if (atEndOfSequence()) {
                return product(result, List.of(new GrammarAlternative(badness, run)));
            } else {
                run.add(item());
            }
        }
    }

    private boolean atEndOfSequence() {
        return tokens.at(TokenKind.BAR) || tokens.at(TokenKind.COLON) || tokens.at(TokenKind.RIGHT_PAREN);
    }

    private Expression badness() {
        Token open = tokens.next();
        if (!tokens.acceptWord("badness")) {
            throw tokens.expected("'badness'");
        }
        Expression value = parser.expressions.assignment();
        tokens.close(TokenKind.RIGHT_BRACKET, open);
        return value;
    }

    private List<GrammarAlternative> group() {
        Token open = tokens.next();
        List<GrammarAlternative> group = alternatives();
        tokens.close(TokenKind.RIGHT_PAREN, open);
        if (tokens.at(TokenKind.ARROW)) {
            throw tokens.fail("'->' cannot follow a group; put it after each item inside the parentheses");
        }
        return group;
    }

    /** Each head followed by each tail. The heads vary fastest, as in t3make: the order decides ties in a game's parser. */
    private List<GrammarAlternative> product(List<GrammarAlternative> heads, List<GrammarAlternative> tails) {
        checkCount((long) heads.size() * tails.size());
        List<GrammarAlternative> product = new ArrayList<>();
        for (GrammarAlternative tail : tails) {
            for (GrammarAlternative head : heads) {
                List<GrammarItem> items = new ArrayList<>(head.items());
                if (!items.isEmpty()
                        && !tail.items().isEmpty()
                        && items.get(items.size() - 1) instanceof GrammarItem.Star) {
                    throw tokens.fail(
                            "'*' matches all the remaining words, so nothing can follow the group that ends with it");
                }
                items.addAll(tail.items());
                itemCount += items.size() + 1;
                if (itemCount > MAX_ITEMS) {
                    throw tokens.fail("the grammar groups in this file multiply out to more than " + MAX_ITEMS
                            + " items; move some groups into productions of their own");
                }
                product.add(new GrammarAlternative(tail.badness() != null ? tail.badness() : head.badness(), items));
            }
        }
        return product;
    }

    private void checkCount(long count) {
        if (count > MAX_ALTERNATIVES) {
            throw tokens.fail("this rule multiplies out to more than " + MAX_ALTERNATIVES
                    + " alternatives; move some groups into productions of their own");
        }
    }

    private GrammarItem item() {
        Token first = tokens.peek();
        return switch (first.kind()) {
            case SINGLE_STRING, DOUBLE_STRING ->
                new GrammarItem.Literal(tokens.next().text(), target(), first.range());
            case IDENTIFIER -> new GrammarItem.Reference(tokens.name("a production name"), target());
            case LESS -> {
                tokens.next();
                List<Name> properties = new ArrayList<>();
                while (!tokens.accept(TokenKind.GREATER)) {
                    properties.add(tokens.name("a dictionary property or '>'"));
                }
                yield new GrammarItem.PartsOfSpeech(properties, target());
            }
            case STAR -> {
                tokens.next();
                if (!atEndOfSequence()) {
                    throw tokens.fail("'*' matches all the remaining words, so it must come last in its alternative");
                }
                yield new GrammarItem.Star(null, first.range());
            }
            default -> throw tokens.expected("a word in quotes, a name, or ':' to end the rule");
        };
    }

    private @Nullable Name target() {
        return tokens.accept(TokenKind.ARROW) ? tokens.name("a property name after '->'") : null;
    }
}
