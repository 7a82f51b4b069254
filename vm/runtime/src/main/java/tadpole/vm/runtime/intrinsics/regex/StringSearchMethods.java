package tadpole.vm.runtime.intrinsics.regex;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.core.data.StringObject;
import tadpole.vm.runtime.core.data.TextFlow;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The methods of String that look for literal text or a RexPattern. */
public final class StringSearchMethods {
    private StringSearchMethods() {}

    public static void addTo(MethodTable.Builder<StringObject> table) {
        table.add(4, "find", Arity.between(1, 2), StringSearchMethods::find)
                .add(10, "findReplace", Arity.between(2, 5), ReplaceTask::findReplace)
                .add(12, "split", Arity.between(0, 2), StringSearchMethods::split)
                .add(25, "findLast", Arity.between(1, 2), StringSearchMethods::findLast)
                .add(26, "findAll", Arity.between(1, 2), FindAllTask::findAll)
                .add(27, "match", Arity.between(1, 2), StringSearchMethods::match);
    }

    private static long find(Vm vm, StringObject self, Args args) {
        String subject = self.text();
        int start = Offsets.start(secondArgument(vm, args), subject);
        if (Value.isString(args.get(0))) {
            return start > subject.length() ? Value.NIL : asIndex(subject.indexOf(args.string(0), start));
        }
        Regex regex = Target.patternOf(vm, args.get(0));
        Searches searches = Searches.of(vm);
        return start <= subject.length() && searches.searcher.find(regex, subject, start, searches.lastMatch)
                ? asIndex(searches.lastMatch.start(0))
                : Value.NIL;
    }

    private static long findLast(Vm vm, StringObject self, Args args) {
        String subject = self.text();
        int limit = Offsets.end(secondArgument(vm, args), subject);
        if (limit > subject.length()) {
            return Value.NIL;
        } else if (Value.isString(args.get(0))) {
            String text = args.string(0);
            return asIndex(subject.lastIndexOf(text, limit - text.length()));
        }
        Searches searches = Searches.of(vm);
        return searches.searcher.findLast(Target.patternOf(vm, args.get(0)), subject, limit, searches.lastMatch)
                ? asIndex(searches.lastMatch.start(0))
                : Value.NIL;
    }

    private static long match(Vm vm, StringObject self, Args args) {
        String subject = self.text();
        int start = Offsets.start(secondArgument(vm, args), subject);
        if (Value.isString(args.get(0))) {
            String text = args.string(0);
            return subject.startsWith(text, start) ? Value.ofInt(text.length()) : Value.NIL;
        }
        Regex regex = Target.patternOf(vm, args.get(0));
        Searches searches = Searches.of(vm);
        return start <= subject.length() && searches.searcher.matchAt(regex, subject, start, searches.lastMatch)
                ? Value.ofInt(searches.lastMatch.end(0) - start)
                : Value.NIL;
    }

    private static long split(Vm vm, StringObject self, Args args) {
        int limit = args.has(1) ? positive(secondArgument(vm, args)) : Integer.MAX_VALUE;
        List<String> pieces = !args.has(0) || Value.isInt(args.get(0))
                ? splitByLength(vm.text(), self.text(), args.has(0) ? positive(args.integer(0)) : 1, limit)
                : splitAt(vm.text(), Target.of(vm, args.get(0)), self.text(), limit, Searches.of(vm));
        long[] values = new long[pieces.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = vm.newString(pieces.get(i));
        }
        return vm.newList(values);
    }

    private static List<String> splitByLength(TextFlow flow, String subject, int length, int limit) {
        List<String> pieces = new ArrayList<>();
        for (int start = 0; start < subject.length(); ) {
            boolean isLast = pieces.size() == limit - 1 || length >= subject.length() - start;
            int end = isLast ? subject.length() : start + length;
            pieces.add(flow.slice(subject, start, end));
            start = end;
        }
        return pieces;
    }

    private static List<String> splitAt(TextFlow flow, Target delimiter, String subject, int limit, Searches searches) {
        List<String> pieces = new ArrayList<>();
        Groups found = delimiter.isPattern() ? searches.lastMatch : new Groups();
        int start = 0;
        int from = 0;
        while (from < subject.length()
                && pieces.size() < limit - 1
                && delimiter.find(searches.searcher, subject, from, found)) {
            if (found.end(0) == start) {
                // An empty delimiter at the start of a piece would never get any further.
                from++;
            } else {
                pieces.add(flow.slice(subject, start, found.start(0)));
                start = found.end(0);
                from = start;
            }
        }
        if (start < subject.length()) {
            pieces.add(flow.slice(subject, start, subject.length()));
        }
        return pieces;
    }

    /** An index or limit, which may be any kind of number. 0 if it is left out or nil. */
    private static int secondArgument(Vm vm, Args args) {
        return args.has(1) ? BigNumber.rounded(vm, args.get(1)) : 0;
    }

    private static int positive(int count) {
        if (count < 1) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED)
                    .explained("split needs a count of at least 1, not " + count);
        }
        return count;
    }

    private static long asIndex(int offset) {
        return offset < 0 ? Value.NIL : Value.ofInt(offset + 1);
    }
}
