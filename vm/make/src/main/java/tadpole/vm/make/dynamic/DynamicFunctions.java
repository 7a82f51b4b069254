package tadpole.vm.make.dynamic;

import java.util.Arrays;
import java.util.List;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.diagnostic.Severity;
import tadpole.vm.compiler.dynamic.DynamicCode;
import tadpole.vm.compiler.dynamic.DynamicCompiler;
import tadpole.vm.runtime.core.RuntimeCompiler;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.intrinsics.collection.LookupTable;
import tadpole.vm.runtime.intrinsics.reflection.FrameDescriptor;
import tadpole.vm.runtime.value.ExportedFault;

/** Does the work of {@code new DynamicFunc}. */
public final class DynamicFunctions {
    private DynamicFunctions() {}

    /** See {@link RuntimeCompiler#compile}. */
    public static long compile(Vm vm, long source, long symbols, long[] descriptors, long macros) {
        GlobalNames globals =
                new TableNames(vm, vm.objectAs(symbols, LookupTable.class), vm.objectAs(macros, LookupTable.class));
        List<FrameDescriptor> frames = Arrays.stream(descriptors)
                .mapToObj(descriptor -> (FrameDescriptor) vm.heap().get(descriptor))
                .toList();
        ProgramSurroundings surroundings = new ProgramSurroundings(vm, globals);
        for (FrameDescriptor frame : frames) {
            surroundings.addFrame(frame.frame(vm), frame.visibleVariables(vm));
        }
        Diagnostics diagnostics = new Diagnostics();
        DynamicCode code = new DynamicCompiler(vm.string(source), surroundings, diagnostics).compileFunction();
        if (code == null) {
            String messages = "error: " + String.join("\nerror: ", errorsOf(diagnostics));
            throw new ExportedFault(RuntimeCompiler.EXCEPTION_EXPORT, messages, vm.newString(messages));
        }
        return CodeLoader.load(vm, code, globals, frames, source);
    }

    /** The messages of the errors, each once. */
    public static List<String> errorsOf(Diagnostics diagnostics) {
        return diagnostics.all().stream()
                .filter(diagnostic -> diagnostic.severity() == Severity.ERROR)
                .map(Diagnostic::message)
                .distinct()
                .toList();
    }
}
