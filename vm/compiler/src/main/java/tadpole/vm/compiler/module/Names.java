package tadpole.vm.compiler.module;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.Parameter;
import tadpole.vm.compiler.syntax.Parameters;

/** The names that the compiler gives to what has none of its own in the source. */
final class Names {
    private Names() {}

    static List<String> texts(List<Name> names) {
        List<String> texts = new ArrayList<>(names.size());
        for (Name name : names) {
            texts.add(name.text());
        }
        return texts;
    }

    /** Without a tag it is the production's name, which does not identify the rule. */
    static String ofRule(Definition.Grammar grammar) {
        Name tag = grammar.tag();
        return grammar.production().text() + (tag == null ? "" : "(" + tag.text() + ")");
    }

    static String ofVariant(Name function, Parameters parameters) {
        return Symbol.Function.variantName(function.text(), parameterTypes(parameters), parameters.varargs());
    }

    /** The empty string stands for a parameter that takes any value. */
    static List<String> parameterTypes(Parameters parameters) {
        List<String> types = new ArrayList<>();
        for (Parameter parameter : parameters.list()) {
            Name type = parameter.type();
            if (!parameter.named()) {
                types.add(type == null ? "" : type.text());
            }
        }
        return types;
    }
}
