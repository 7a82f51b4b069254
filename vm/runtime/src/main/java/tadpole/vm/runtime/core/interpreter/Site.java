package tadpole.vm.runtime.core.interpreter;

/**
 * A point in compiled code, as one {@code int}. It holds what the interpreter's registers would: the index of the next
 * instruction, and the slot above the operands that are on the VM's stack.
 */
public final class Site {
    private Site() {}

    static boolean canName(Method method) {
        return method.instructions.length < Short.MAX_VALUE && method.localCount < Short.MAX_VALUE;
    }

    public static int of(int pc, int freeSlot) {
        return pc << 16 | freeSlot;
    }

    static int pc(int site) {
        return site >> 16;
    }

    /** The size of the stack. */
    static int top(Frame frame, int site) {
        return frame.base + (site & 0xFFFF);
    }

    /** The instruction in progress. */
    static long instruction(Frame frame, int site) {
        return frame.method.instructions[pc(site) - 1];
    }
}
