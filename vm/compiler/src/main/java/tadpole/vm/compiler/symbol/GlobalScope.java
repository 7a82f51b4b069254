package tadpole.vm.compiler.symbol;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The global names that code can see, in a module being built or in a running program. */
public interface GlobalScope {
    @Nullable
    Symbol find(String name);

    /** Takes an undefined name for a property, as {@code &name} and {@code object.name} do. It is found from then on. */
    Symbol.Property assumeProperty(String name, SourcePosition place);

    /**
     * The operand with which NEW creates an instance of a class that the language itself needs.
     *
     * @param identifier without a version: {@code tads-object}, {@code list}, {@code vector}, {@code anon-func-ptr} or
     *     {@code lookuptable}
     */
    int classIndex(String identifier);

    /** Every name, for suggesting one in place of a misspelling. */
    Collection<String> names();
}
