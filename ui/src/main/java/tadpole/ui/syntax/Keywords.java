package tadpole.ui.syntax;

import java.util.Set;
import java.util.regex.Pattern;

/** The words that TADS reserves. */
final class Keywords {
    private static final Set<String> RESERVED = Set.of("""
            argcount break case catch class continue default definingobj delegated dictionary do else enum export
            extern finally for foreach function goto grammar if in inherited intrinsic invokee is local method modify
            new nil not object operator property propertyset replace replaced return self static step switch targetobj
            targetprop template throw token transient true try while""".split("\\s+", -1));

    /** What may open an embedded expression: a format code, a condition, or one of the built-in templates. */
    static final Pattern EMBEDDING_PHRASE =
            Pattern.compile("%[^\\s>]+|\\s*(?:(?:else\\s+|otherwise\\s+)?(?:if|unless)\\b"
                    + "|(?:else|otherwise|end|or|only|first\\s+time|one\\s+of|cycling|stopping|(?:half\\s+|then\\s+)*shuffled"
                    + "|(?:then\\s+)?(?:purely\\s+)?at\\s+random|sticky\\s+random|as\\s+decreasingly\\s+likely\\s+outcomes)"
                    + "(?=\\s*>>))");

    private Keywords() {}

    static boolean isReserved(String word) {
        return RESERVED.contains(word);
    }
}
