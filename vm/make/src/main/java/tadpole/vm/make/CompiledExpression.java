package tadpole.vm.make;

import java.util.List;
import tadpole.vm.compiler.dynamic.DynamicCode;
import tadpole.vm.make.dynamic.CodeLoader;
import tadpole.vm.make.dynamic.ImageNames;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.intrinsics.reflection.FrameDescriptor;

/** An expression's code. It holds nothing of the heap, so it stays good however the heap is rolled back. */
public final class CompiledExpression {
    private final String source;
    private final DynamicCode code;

    CompiledExpression(String source, DynamicCode code) {
        this.source = source;
        this.code = code;
    }

    /**
     * A new object that, called with no arguments, evaluates the expression.
     *
     * @param frameDescriptorOrNil a StackFrameDesc for any frame of the method, and for the scope, that the expression
     *     was compiled with; nil if it was compiled with no frame
     */
    public long instantiate(Vm vm, long frameDescriptorOrNil) {
        FrameDescriptor frame = vm.objectAs(frameDescriptorOrNil, FrameDescriptor.class);
        List<FrameDescriptor> frames = frame == null ? List.of() : List.of(frame);
        return CodeLoader.load(vm, code, ImageNames.of(vm), frames, vm.newString(source));
    }
}
