package tadpole.vm.runtime.interpreter;

/**
 * Speeds up the commonest runs of instructions. Only the operation of a run's first instruction is replaced, so every
 * index, operand and jump target stays as it was. A fused instruction that meets an uncommon case does just what the first
 * one did, and leaves the rest to run as usual.
 */
final class Fusion {
    private Fusion() {}

    static long[] of(long[] instructions) {
        long[] fused = instructions.clone();
        for (int i = 0; i < fused.length; i++) {
            fused[i] = (fused[i] & ~0xFFL) | operationAt(instructions, i);
        }
        return fused;
    }

    private static int operationAt(long[] code, int index) {
        int first = opAt(code, index);
        int second = opAt(code, index + 1);
        int third = opAt(code, index + 2);
        return switch (first) {
            case Op.GET_LOCAL -> afterLocal(second, third);
            case Op.PUSH -> afterConstant(second);
            case Op.PUSH_INVOKEE -> second == Op.PUSH && third == Op.INDEX ? Op.INVOKEE_CONSTANT_INDEX : first;
            case Op.GET_R0 -> second == Op.JUMP_NIL || second == Op.JUMP_NOT_NIL ? Op.R0_JUMP_NIL : first;
            case Op.JUMP -> opAt(code, Op.large(code[index])) == Op.TICK ? Op.JUMP_TICK : first;
            default -> first;
        };
    }

    private static int afterLocal(int second, int third) {
        return switch (second) {
            case Op.GET_LOCAL ->
                switch (third) {
                    case Op.JUMP_COMPARE -> Op.LOCAL_LOCAL_JUMP_COMPARE;
                    case Op.INDEX -> Op.LOCAL_LOCAL_INDEX;
                    default -> Op.LOCAL_LOCAL;
                };
            case Op.PUSH ->
                switch (third) {
                    case Op.JUMP_COMPARE -> Op.LOCAL_CONSTANT_JUMP_COMPARE;
                    case Op.JUMP_EQUALS -> Op.LOCAL_CONSTANT_JUMP_EQUALS;
                    case Op.INDEX -> Op.LOCAL_CONSTANT_INDEX;
                    case Op.ADD, Op.SUBTRACT -> Op.LOCAL_CONSTANT_ADD;
                    default -> Op.GET_LOCAL;
                };
            case Op.PROPERTY -> Op.LOCAL_PROPERTY;
            case Op.JUMP_NIL, Op.JUMP_NOT_NIL -> Op.LOCAL_JUMP_NIL;
            default -> Op.GET_LOCAL;
        };
    }

    private static int afterConstant(int second) {
        return switch (second) {
            case Op.RETURN -> Op.CONSTANT_RETURN;
            case Op.SET_LOCAL -> Op.CONSTANT_SET_LOCAL;
            default -> Op.PUSH;
        };
    }

    private static int opAt(long[] code, int index) {
        return index < code.length ? Op.op(code[index]) : Op.INVALID;
    }
}
