package tadpole.vm.runtime.regex;

import tadpole.vm.runtime.intrinsic.Args;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** Turns the optional index argument of a search into an offset from 0. A negative index counts from the end. */
final class Offsets {
    private Offsets() {}

    /** Where a forward search begins. It may lie beyond the end of the subject. */
    static int start(Args args, int argument, String subject) {
        int index = index(args, argument);
        return Math.max(0, index < 0 ? subject.length() + index : index - 1);
    }

    /** Where the text that a backward search sees ends. */
    static int limit(Args args, int argument, String subject) {
        return index(args, argument) == 0 ? subject.length() : Math.min(start(args, argument, subject), subject.length());
    }

    static int integer(Args args, int argument) {
        if (!Value.isInt(args.get(argument))) {
            throw new Fault(ErrorCode.BAD_TYPE_BIF).explained("argument " + (argument + 1) + " has to be an integer");
        }
        return args.integer(argument);
    }

    private static int index(Args args, int argument) {
        return argument < args.count() ? integer(args, argument) : 0;
    }
}
