package tadpole.vm.compiler.generate;

import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.symbol.Constant;

/**
 * The stack frames that code compiled at run time can see. The constants come back as 32-bit fix-ups of PUSHOBJ, so they
 * may be object references with invented names.
 */
public interface OuterFrames {
    /** The object, such as a StackFrameDesc, that gives and takes this variable when indexed by its name. */
    @Nullable
    Constant holderOf(String variable);

    /** An object that LOADCTX accepts, with the frames' self and the like; null if they have no self. */
    @Nullable
    Constant methodContext();
}
