package tadpole.vm.runtime;

import tadpole.vm.image.Image;
import tadpole.vm.runtime.core.Checkpoint;
import tadpole.vm.runtime.core.Program;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.core.interpreter.DebugHook;
import tadpole.vm.runtime.host.Host;
import tadpole.vm.runtime.jvm.JvmCompiler;

/**
 * An image, ready to run. Any number of VMs can be made from it, on any threads. They share all that follows from the
 * image alone, and each can take up another's {@link Checkpoint}.
 */
public final class LoadedGame {
    private final Program program;
    private final JvmCompiler compiler;

    public LoadedGame(Image image) {
        program = new Program(image, new Catalog());
        compiler = new JvmCompiler(program);
    }

    public Program program() {
        return program;
    }

    /** The VM has no objects until it {@link Vm#run runs} or {@link Vm#resume resumes}. */
    public Vm newVm(VmOptions options, Host host, DebugHook debugHook) {
        return new Vm(program, compiler, options, host, debugHook);
    }
}
