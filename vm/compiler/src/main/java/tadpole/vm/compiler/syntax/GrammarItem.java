package tadpole.vm.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.source.SourceRange;

/** One element of a grammar alternative. */
public sealed interface GrammarItem {
    /** The property after {@code ->}, which receives the match. */
    @Nullable
    Name target();

    record Literal(String text, @Nullable Name target, SourceRange range) implements GrammarItem {}

    /** A production, a dictionary property or a token enumerator. A name that is none of them declares a production. */
    record Reference(Name name, @Nullable Name target) implements GrammarItem {}

    /** {@code <noun plural>}. */
    record PartsOfSpeech(List<Name> properties, @Nullable Name target) implements GrammarItem {}

    /** {@code *}: the rest of the input. */
    record Star(@Nullable Name target, SourceRange range) implements GrammarItem {}
}
