package tadpole.vm.compiler.module;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.generate.CodeGenerator;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.GrammarAlternative;
import tadpole.vm.compiler.syntax.GrammarItem;
import tadpole.vm.compiler.syntax.Member;
import tadpole.vm.compiler.syntax.Name;

/** Compiles the rules of a grammar statement, and writes the members that every match class has. */
final class GrammarCompiler {
    private final ModuleScope scope;
    private final CodeGenerator generator;
    private final Diagnostics diagnostics;

    GrammarCompiler(ModuleScope scope, CodeGenerator generator, Diagnostics diagnostics) {
        this.scope = scope;
        this.generator = generator;
        this.diagnostics = diagnostics;
    }

    GrammarRule rule(Definition.Grammar grammar) {

        // Groups are multiplied out, so one written item can be in many alternatives. It is checked only once.
        IdentityHashMap<GrammarItem, GrammarRule.Item> compiled = new IdentityHashMap<>();
        List<GrammarRule.Alternative> alternatives = new ArrayList<>();
        for (GrammarAlternative alternative : grammar.alternatives()) {
            List<GrammarRule.Item> items = new ArrayList<>();
            for (GrammarItem item : alternative.items()) {
                items.add(compiled.computeIfAbsent(item, this::item));
            }
            alternatives.add(new GrammarRule.Alternative(badness(alternative.badness()), items));
        }
        return new GrammarRule(grammar.production().text(), alternatives);
    }

    /** {@code grammarTag}, and {@code grammarInfo}: the rule's name and the value of each property after an arrow. */
    static List<Member.Value> impliedMembers(Definition.Grammar grammar) {
        SourceRange range = grammar.range();
        List<Expression> info = new ArrayList<>();
        info.add(new Expression.StringLiteral(Names.ofRule(grammar), range));
        Set<String> targets = new HashSet<>();
        for (GrammarAlternative alternative : grammar.alternatives()) {
            for (GrammarItem item : alternative.items()) {
                Name target = item.target();
                if (target != null && targets.add(target.text())) {
                    info.add(new Expression.Identifier(target.text(), range));
                }
            }
        }
        Name tag = grammar.tag();
        return List.of(
                member("grammarInfo", new Expression.ListLiteral(info, range)),
                member("grammarTag", new Expression.StringLiteral(tag == null ? "" : tag.text(), range)));
    }

    private static Member.Value member(String name, Expression value) {
        return new Member.Value(new Name(name, value.range()), false, false, value, value.range());
    }

    private int badness(@Nullable Expression badness) {
        if (badness == null) {
            return 0;
        } else if (generator.constant(badness) instanceof Constant.Int integer
                && integer.value() == (short) integer.value()) {
            return integer.value();
        }
        diagnostics.error(badness.range(), "badness must be a constant integer no greater than " + Short.MAX_VALUE);
        return 0;
    }

    private GrammarRule.Item item(GrammarItem item) {
        Name targetName = item.target();
        String target = targetName == null ? "" : targetName.text();
        if (item instanceof GrammarItem.Literal literal) {
            return new GrammarRule.Item(GrammarRule.Kind.LITERAL, List.of(literal.text()), target);
        } else if (item instanceof GrammarItem.Reference reference) {
            return new GrammarRule.Item(
                    kindOf(reference.name()), List.of(reference.name().text()), target);
        } else if (item instanceof GrammarItem.PartsOfSpeech parts) {
            for (Name name : parts.properties()) {
                if (!(scope.find(name.text()) instanceof Symbol.Property)) {
                    scope.reportWrongKind(name, "a dictionary property");
                }
            }
            return new GrammarRule.Item(GrammarRule.Kind.PARTS_OF_SPEECH, Names.texts(parts.properties()), target);
        }
        return new GrammarRule.Item(GrammarRule.Kind.STAR, List.of(), target);
    }

    private GrammarRule.Kind kindOf(Name name) {
        Symbol symbol = scope.find(name.text());
        if (symbol instanceof Symbol.Property) {
            return GrammarRule.Kind.PART_OF_SPEECH;
        } else if (symbol instanceof Symbol.Enumerator enumerator && enumerator.token()) {
            return GrammarRule.Kind.TOKEN_TYPE;
        } else if (!isProduction(symbol)) {
            scope.reportWrongKind(name, "a production, a dictionary property or an 'enum token'");
        }
        return GrammarRule.Kind.PRODUCTION;
    }

    private static boolean isProduction(@Nullable Symbol symbol) {
        return symbol instanceof Symbol.StaticObject object && object.kind() == Symbol.StaticObject.Kind.PRODUCTION;
    }
}
