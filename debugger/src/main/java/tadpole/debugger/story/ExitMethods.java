package tadpole.debugger.story;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.value.Value;

/** Finds where a method could lead, in the branches that a trial does not take. It runs no code. */
final class ExitMethods {
    /** From an argument to its call, past the instructions that find the object called. */
    private static final int FURTHEST_CALL = 5;

    private static final int MOST_JUMPS = 8;

    private ExitMethods() {}

    /**
     * The objects that a method returns, calls a travelling method of, or passes first to a moving method. Those that it
     * only tests are left out.
     */
    static List<Long> destinationsOf(Game game, long self, long method, Set<String> travelling, Set<String> moving) {
        long[] code = game.instructionsOf(method);
        Set<Long> found = new LinkedHashSet<>();
        for (int index = 0; index < code.length; index++) {
            long instruction = code[index];
            if (Op.op(instruction) == Op.PROPERTY_OF_OBJECT && calls(game, instruction, travelling)) {
                found.add(Value.ofObject(Op.large(instruction)));
            } else if ((Op.op(instruction) == Op.PROPERTY_OF_OBJECT || Op.op(instruction) == Op.PROPERTY_OF_SELF)
                    && isResultReturned(code, index + 1)) {
                long owner = Op.op(instruction) == Op.PROPERTY_OF_SELF ? self : Value.ofObject(Op.large(instruction));
                found.add(game.stored(owner, game.name(Value.ofProperty(Op.small(instruction)))));
            } else if (Op.op(instruction) == Op.PUSH
                    && Value.isObject(Op.constant(instruction))
                    && (isReturned(code, index + 1) || isPassed(game, code, index + 1, moving))) {
                found.add(Op.constant(instruction));
            }
        }
        return found.stream().filter(Value::isObject).toList();
    }

    /** Whether a method prints, returns nothing, and calls others only for values to test or print. */
    static boolean onlySpeaks(Game game, long method) {
        long[] code = game.instructionsOf(method);
        boolean speaks = false;
        for (int index = 0; index < code.length; index++) {
            int op = Op.op(code[index]);
            boolean isCall =
                    (op >= Op.PROPERTY && op <= Op.PROPERTY_OF_OBJECT) || (op >= Op.INHERIT && op <= Op.CALL_POINTER);
            boolean returnsValue = op == Op.RETURN_R0 || (op == Op.RETURN && index > 0 && !isNil(code[index - 1]));
            if (returnsValue || (isCall && !usesResult(code, index + 1))) {
                return false;
            }
            speaks |= op == Op.SAY;
        }
        return speaks;
    }

    private static boolean isNil(long instruction) {
        return Op.op(instruction) == Op.PUSH && Op.constant(instruction) == Value.NIL;
    }

    private static boolean usesResult(long[] code, int next) {
        return next < code.length
                && switch (Op.op(code[next])) {
                    case Op.GET_R0, Op.SET_LOCAL_R0, Op.PROPERTY_OF_R0, Op.JUMP_R0_TRUE, Op.JUMP_R0_FALSE -> true;
                    default -> false;
                };
    }

    /** Whether what a call gives is returned. */
    private static boolean isResultReturned(long[] code, int next) {
        return next < code.length
                && (Op.op(code[next]) == Op.RETURN_R0
                        || (Op.op(code[next]) == Op.GET_R0 && isReturned(code, next + 1)));
    }

    private static boolean isReturned(long[] code, int next) {
        for (int jumps = 0; jumps < MOST_JUMPS && next < code.length && Op.op(code[next]) == Op.JUMP; jumps++) {
            next = Op.large(code[next]);
        }
        return next < code.length && Op.op(code[next]) == Op.RETURN;
    }

    /** The first argument is pushed last, so it is followed by the call, unless the object called has to be found. */
    private static boolean isPassed(Game game, long[] code, int next, Set<String> moving) {
        for (int index = next; index < Math.min(code.length, next + FURTHEST_CALL); index++) {
            int op = Op.op(code[index]);
            boolean isAccess = op >= Op.PROPERTY && op <= Op.PROPERTY_OF_OBJECT;
            if (isAccess && Op.count(code[index]) > 0) {
                return calls(game, code[index], moving) && !movesNamedThing(game, code[index]);
            } else if (!isAccess && op != Op.GET_R0) {
                return false;
            }
        }
        return false;
    }

    /** As in {@code key.moveInto(cellar)}, which takes the player nowhere. */
    private static boolean movesNamedThing(Game game, long call) {
        return Op.op(call) == Op.PROPERTY_OF_OBJECT
                && Value.ofObject(Op.large(call)) != game.ask(game.symbol("libGlobal"), "playerChar");
    }

    private static boolean calls(Game game, long instruction, Set<String> methods) {
        return methods.contains(game.name(Value.ofProperty(Op.small(instruction))));
    }
}
