package tadpole.vm.runtime.core.interpreter;

import tadpole.vm.runtime.value.Value;

/**
 * What {@link CompiledCode} reads from its frame. It reads {@code base} and {@code self}, like the stack's {@code result},
 * straight from the field that has the getter's name.
 */
public final class FrameFastPaths {
    public static final int FIRST_SLOT = CallStack.FIRST_SLOT;
    public static final int BASE_MASK = CallStack.BASE_MASK;

    private FrameFastPaths() {}

    public static int base(Frame frame) {
        return frame.base;
    }

    public static long self(Frame frame) {
        return frame.self;
    }

    public static long invokee(Frame frame) {
        return frame.invokee;
    }

    public static long targetProperty(Frame frame) {
        return Value.ofProperty(frame.targetProperty);
    }

    public static long targetObject(Frame frame) {
        return frame.targetObject;
    }

    public static long definingObject(Frame frame) {
        return frame.definingObject;
    }
}
