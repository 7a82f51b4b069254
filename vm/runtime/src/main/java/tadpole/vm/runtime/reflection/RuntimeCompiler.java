package tadpole.vm.runtime.reflection;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.collection.LookupTable;

/** What {@code new DynamicFunc} calls. The VM has no compiler of its own; whoever starts it may supply one. */
public interface RuntimeCompiler {
    /** The name under which a program exports the class of its compilation errors. */
    String EXCEPTION_EXPORT = "DynamicFunc.CompilerException";

    /**
     * Returns a new {@link DynamicFunction}, or throws an {@code ExportedFault} for {@link #EXCEPTION_EXPORT}.
     *
     * @param source a string
     * @param symbols global names and their values
     * @param frames whose variables the code can use, innermost first
     * @param macros as {@code t3GetGlobalSymbols} gives them
     */
    long compile(
            Vm vm,
            long source,
            @Nullable LookupTable symbols,
            List<FrameDescriptor> frames,
            @Nullable LookupTable macros);
}
