package tadpole.vm.compiler.module;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.syntax.Excerpts;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Member;
import tadpole.vm.compiler.syntax.Name;

/**
 * The dictionary properties of one module. As in t3make, a property is one from the statement that says so to the end of
 * that module, and an ordinary property elsewhere.
 */
final class VocabularyProperties {
    private final Diagnostics diagnostics;
    private final Set<String> names = new HashSet<>();

    VocabularyProperties(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    void declare(List<Name> properties) {
        names.addAll(Names.texts(properties));
    }

    boolean contains(String property) {
        return names.contains(property);
    }

    /** The list of words that a member gives. Reports a member that is anything but words for a dictionary. */
    Constant wordsOf(Member member, boolean hasDictionary) {
        String property = member.name().text();
        List<Expression.StringLiteral> words = List.of();
        if (member instanceof Member.Words several) {
            words = several.words();
        } else if (member instanceof Member.Value value
                && !value.isStatic()
                && value.value() instanceof Expression.StringLiteral word) {
            words = List.of(word);
        }
        if (words.isEmpty()) {
            refuse(member);
        } else if (!contains(property)) {
            diagnostics.error(
                    words.get(1).range(),
                    "only a dictionary property can have several strings, and '" + property
                            + "' is not one; is a property name or an operator missing?");
        } else if (!hasDictionary) {
            diagnostics.error(
                    member.name().range(),
                    "the words of '" + property
                            + "' have no dictionary to go in; put a 'dictionary' statement, or the library's header, before this object");
        }
        List<Constant> texts = new ArrayList<>();
        for (Expression.StringLiteral word : words) {
            texts.add(new Constant.Text(word.value()));
        }
        return new Constant.ListOf(texts);
    }

    private void refuse(Member member) {
        String rule = "'" + member.name().text()
                + "' is a dictionary property, which takes only plain words in single quotes";
        if (member instanceof Member.Value value) {
            Expression given = value.value();
            diagnostics.error(
                    given.range(),
                    Excerpts.isDisplayed(given)
                            ? rule + ", not " + Excerpts.ofDisplayed(given)
                            : rule + ", side by side");
        } else {
            diagnostics.error(member.name().range(), rule);
        }
    }
}
