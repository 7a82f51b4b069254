package tadpole.vm.runtime.intrinsics.regex;

import java.util.List;

/** A parsed pattern, or a part of one. */
interface Syntax {
    /** Ordinary characters that stand side by side. */
    record Literal(String text) implements Syntax {}

    /** One character. {@code ranges} holds the first and last character of each range. */
    record OneOf(String ranges, List<CharacterClass> classes, boolean negated) implements Syntax {
        static final OneOf ANY = new OneOf("", List.of(), true);
        static final OneOf NONE = new OneOf("", List.of(), false);
    }

    record Sequence(List<Syntax> parts) implements Syntax {}

    record Alternatives(List<Syntax> choices) implements Syntax {}

    /** {@code most} is {@link Reach#UNBOUNDED} if there is no limit. */
    record Repetition(Syntax body, int least, int most, boolean lazy) implements Syntax {}

    record Group(int number, Syntax body) implements Syntax {}

    record BackReference(int group) implements Syntax {}

    record Assertion(Syntax body, boolean behind, boolean negated) implements Syntax {}
}
