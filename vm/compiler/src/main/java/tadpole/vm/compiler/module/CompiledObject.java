package tadpole.vm.compiler.module;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.compiler.syntax.Definition;

/**
 * One object definition, before {@code modify} and {@code replace} are applied.
 *
 * @param name for an anonymous object, one that starts with {@code #} and means something only within its module
 * @param dictionary the one that receives its words, or the empty string
 * @param rule present for the match class of a grammar statement
 */
public record CompiledObject(
        String name,
        SourcePosition place,
        Definition.Mode mode,
        boolean isClass,
        boolean isTransient,
        boolean isNested,
        List<String> superclasses,
        List<Slot> slots,
        String dictionary,
        @Nullable GrammarRule rule) {

    /** The anonymous object that stands for its module. The linker adds its {@code sourceTextGroupOrder}. */
    public static final String SOURCE_TEXT_GROUP = "#group";

    /** The property that leads from a nested object to the one that it is written in. */
    public static final String LEXICAL_PARENT = "lexicalParent";

    /** How the linker treats a property's value. */
    public enum Use {
        PLAIN,
        /** The value is a method to be run once before the program starts. */
        STATIC,
        /** The value is a list of words for the dictionary. */
        VOCABULARY
    }

    /**
     * A property and its value.
     *
     * @param replaces whether the versions that this one modifies lose the property
     * @param place nowhere if the compiler implies it
     */
    public record Slot(String property, Constant value, Use use, boolean replaces, SourcePosition place) {
        public Slot(String property, Constant value) {
            this(property, value, Use.PLAIN, false, SourcePosition.NOWHERE);
        }
    }

    public static boolean isAnonymous(String name) {
        return name.charAt(0) == '#';
    }
}
