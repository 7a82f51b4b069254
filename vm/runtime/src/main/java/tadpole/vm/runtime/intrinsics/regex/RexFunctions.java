package tadpole.vm.runtime.intrinsics.regex;

import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.FunctionTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The regular expression functions of tads-gen. */
public final class RexFunctions {
    private RexFunctions() {}

    public static void addTo(FunctionTable.Builder table) {
        table.add(9, "rexMatch", Arity.between(2, 3), RexFunctions::match)
                .add(10, "rexSearch", Arity.between(2, 3), RexFunctions::search)
                .add(11, "rexGroup", Arity.exactly(1), RexFunctions::group)
                .add(12, "rexReplace", Arity.between(3, 6), ReplaceTask::rexReplace)
                .add(28, "rexSearchLast", Arity.between(2, 3), RexFunctions::searchLast);
    }

    private static long match(Vm vm, Args args) {
        Searches searches = Searches.of(vm);
        Regex regex = searches.patternOf(vm, args.get(0));
        String subject = args.string(1);
        int start = Math.min(Offsets.start(index(args), subject), subject.length());
        return searches.searcher.matchAt(regex, subject, start, searches.lastMatch)
                ? Value.ofInt(searches.lastMatch.end(0) - start)
                : Value.NIL;
    }

    private static long search(Vm vm, Args args) {
        Searches searches = Searches.of(vm);
        Regex regex = searches.patternOf(vm, args.get(0));
        String subject = args.string(1);
        int start = Math.min(Offsets.start(index(args), subject), subject.length());
        searches.searcher.find(regex, subject, start, searches.lastMatch);
        return searches.lastMatch.describe(vm, 0);
    }

    private static long searchLast(Vm vm, Args args) {
        Searches searches = Searches.of(vm);
        Regex regex = searches.patternOf(vm, args.get(0));
        String subject = args.string(1);
        int end = Math.min(Offsets.end(index(args), subject), subject.length());
        searches.searcher.findLast(regex, subject, end, searches.lastMatch);
        return searches.lastMatch.describe(vm, 0);
    }

    /** The optional third argument, which unlike most may not be nil. */
    private static int index(Args args) {
        if (args.count() > 2 && !Value.isInt(args.get(2))) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("the index has to be an integer");
        }
        return args.integer(2, 0);
    }

    private static long group(Vm vm, Args args) {
        int group = args.integer(0);
        if (group < 0 || group > Groups.HIGHEST) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED)
                    .explained("groups are numbered from 0 to " + Groups.HIGHEST + ", and this is " + group);
        }
        return Searches.of(vm).lastMatch.describe(vm, group);
    }
}
