package tadpole.debugger;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Views of the whole game. An object's row expands with {@link DebugSession#children}, like any variable. */
public interface Browser {
    /**
     * A global symbol or a macro.
     *
     * @param kind such as {@code object}, {@code function} or {@code macro}
     * @param detail a macro's parameters and expansion, a function's arity, or an ID
     */
    record Symbol(
            String name,
            String kind,
            String detail,
            @Nullable SourceLocation source) {}

    /**
     * One byte-code instruction.
     *
     * @param address in the code pool
     * @param location only where a statement begins
     */
    record Instruction(int address, String text, @Nullable SourceLocation location, boolean current) {}

    /**
     * A page of the live objects and classes, best match first.
     *
     * @param text part of the symbol or of the {@code name} property, in any case; empty for all
     * @param className a class that they must derive from; empty for any
     */
    CompletableFuture<List<VariableView>> findObjects(StopId stop, String text, String className, int first, int count);

    /**
     * What is directly inside an object, by the {@code location} property; with no parent, the outermost objects that
     * hold something. Each row's child count is the number of things inside it.
     */
    CompletableFuture<List<VariableView>> contents(StopId stop, @Nullable VariableHandle parent);

    /** The global symbols, by name. Needs no run. */
    CompletableFuture<List<Symbol>> symbols();

    /**
     * Where a function, an object or {@code object.property} was written. An object is named by its symbol, or as in {@code
     * Thing#123}. A property that the object only inherits is not found. Needs no run.
     */
    default CompletableFuture<Optional<SourceSpan>> placeOf(String name) {
        return CompletableFuture.completedFuture(Optional.empty());
    }

    /** The macros, by name. Needs no run. */
    CompletableFuture<List<Symbol>> macros();

    /** The code of a frame's method; empty for an intrinsic. Works on release images too. */
    CompletableFuture<List<Instruction>> disassemble(StopId stop, int frameIndex);
}
