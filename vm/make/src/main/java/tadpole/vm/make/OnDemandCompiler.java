package tadpole.vm.make;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.make.dynamic.DynamicFunctions;
import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.collection.LookupTable;
import tadpole.vm.runtime.reflection.FrameDescriptor;
import tadpole.vm.runtime.reflection.RuntimeCompiler;

/** The compiler for {@code VmOptions.compiler}. None of its stages is loaded until a game first compiles something. */
public final class OnDemandCompiler implements RuntimeCompiler {
    @Override
    public long compile(
            Vm vm,
            long source,
            @Nullable LookupTable symbols,
            List<FrameDescriptor> frames,
            @Nullable LookupTable macros) {
        return DynamicFunctions.compile(vm, source, symbols, frames, macros);
    }
}
