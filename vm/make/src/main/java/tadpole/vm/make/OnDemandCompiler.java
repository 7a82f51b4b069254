package tadpole.vm.make;

import tadpole.vm.make.dynamic.DynamicFunctions;
import tadpole.vm.runtime.core.RuntimeCompiler;
import tadpole.vm.runtime.core.Vm;

/** The compiler for {@code VmOptions.compiler}. None of its stages is loaded until a game first compiles something. */
public final class OnDemandCompiler implements RuntimeCompiler {
    @Override
    public long compile(Vm vm, long source, long symbols, long[] frames, long macros) {
        return DynamicFunctions.compile(vm, source, symbols, frames, macros);
    }
}
