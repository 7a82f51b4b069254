package tadpole.vm.compiler.generate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.syntax.Member;
import tadpole.vm.compiler.syntax.ObjectBody;

/** What code needs from whoever defines the program's objects. */
public interface ObjectServices {
    /**
     * Defines the {@code OneOfIndexGen} that keeps the state of one {@code <<one of>>}.
     *
     * @return a reference to it, or null after reporting why there can be none
     */
    @Nullable
    Constant oneOfState(int numItems, String listAttrs, SourceRange range);

    /** The members that an inline object's template values stand for. Reports values that match no template. */
    List<Member> templateMembers(ObjectBody body);

    /** Whether a {@code dictionary property} statement has named the property. */
    default boolean isVocabulary(String property) {
        return false;
    }
}
