package tadpole.vm.runtime.core.interpreter;

import tadpole.vm.runtime.value.Value;

/** What {@link CompiledCode} reads from its frame. Each is short enough for both of HotSpot's compilers to inline. */
public final class FrameFastPaths {
    /** How far slot 0 lies above the {@link #origin}. */
    public static final int SLOT_ZERO = CallStack.FIRST_SLOT;

    private FrameFastPaths() {}

    /** Where the frame lies among the stack's values; see {@link CallStack#BASE_MASK}. */
    public static int origin(Frame frame) {
        return (frame.base - SLOT_ZERO) & CallStack.BASE_MASK;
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
