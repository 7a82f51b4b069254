package tadpole.vm.runtime.code;

import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;

/** How many arguments something takes. */
public record Arity(int required, int optional, boolean varargs) {
    public static final Arity NONE = exactly(0);

    public static Arity exactly(int count) {
        return new Arity(count, 0, false);
    }

    public static Arity between(int least, int most) {
        return new Arity(least, most - least, false);
    }

    public static Arity atLeast(int least) {
        return new Arity(least, 0, true);
    }

    public boolean accepts(int count) {
        return count >= required && (varargs || count <= required + optional);
    }

    public void check(String callee, int count) {
        if (!accepts(count)) {
            throw mismatch(callee, count);
        }
    }

    public Fault mismatch(String callee, int count) {
        return new Fault(ErrorCode.ARGUMENT_COUNT).explained(explain(callee, count));
    }

    public String explain(String callee, int count) {
        String expected = varargs
                ? "at least " + required
                : optional == 0 ? Integer.toString(required) : required + " to " + (required + optional);
        return callee + " takes " + expected + " but got " + count;
    }
}
