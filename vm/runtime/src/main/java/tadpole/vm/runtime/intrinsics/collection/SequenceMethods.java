package tadpole.vm.runtime.intrinsics.collection;

import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.NativeMethod;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.Conversions;
import tadpole.vm.runtime.core.data.Elements;
import tadpole.vm.runtime.core.data.Positions;
import tadpole.vm.runtime.core.data.Search;
import tadpole.vm.runtime.core.data.Sequence;
import tadpole.vm.runtime.core.data.SetOperations;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The methods that lists and vectors share, under different indexes. */
final class SequenceMethods {
    private SequenceMethods() {}

    static long length(Vm vm, Sequence self, Args args) {
        return Value.ofInt(self.size());
    }

    static long indexOf(Vm vm, Sequence self, Args args) {
        return Positions.toValue(Search.first(vm, self.storage(), 0, self.size(), args.get(0)));
    }

    static long lastIndexOf(Vm vm, Sequence self, Args args) {
        return Positions.toValue(Search.last(vm, self.storage(), self.size(), args.get(0)));
    }

    static long countOf(Vm vm, Sequence self, Args args) {
        return Value.ofInt(Search.count(vm, self.storage(), self.size(), args.get(0)));
    }

    static long getUnique(Vm vm, Sequence self, Args args) {
        return self.newLike(vm, SetOperations.unique(vm, self.storage(), self.size()));
    }

    static long[] uniqueAfterAppending(Vm vm, Sequence self, long[] more) {
        long[] both = Elements.spliced(self.storage(), self.size(), self.size(), 0, more);
        return SetOperations.unique(vm, both, both.length);
    }

    static long join(Vm vm, Sequence self, Args args) {
        if (args.has(0) && !Value.isString(args.get(0))) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("the separator must be a string");
        }
        String separator = args.has(0) ? args.string(0) : "";
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < self.size(); i++) {
            if (i > 0) {
                vm.text().append(text, separator);
            }
            vm.text().append(text, Conversions.toText(vm, self.get(i)));
        }
        return vm.newString(vm.text().finish(text));
    }

    /** The body of a method that calls its argument for each element. */
    static <T extends Sequence> NativeMethod<T> walking(Walk.Purpose purpose) {
        return (vm, self, args) -> Walk.start(vm, self, purpose, args.get(0));
    }

    /** {@code sign} is 1 for the greatest element and -1 for the least. */
    static <T extends Sequence> NativeMethod<T> extreme(int sign, boolean givesIndex) {
        return (vm, self, args) -> {
            if (args.count() > 0 && !vm.isFunction(args.get(0))) {
                throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("the argument must be a function");
            } else if (self.size() == 0) {
                throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("there are no elements to choose from");
            }
            return vm.runTask(new FindingExtreme(self, args.get(0), sign, givesIndex));
        };
    }
}
