package tadpole.vm.runtime.intrinsics.collection;

import java.util.Arrays;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.Elements;
import tadpole.vm.runtime.core.data.ListLike;
import tadpole.vm.runtime.core.data.Positions;
import tadpole.vm.runtime.core.data.Search;
import tadpole.vm.runtime.core.data.SetOperations;
import tadpole.vm.runtime.core.data.VectorObject;
import tadpole.vm.runtime.value.ErrorCode;

/** The methods of the intrinsic class Vector. Those that change the vector return it. */
public final class VectorMethods {
    private static final Arity ONE = Arity.exactly(1);
    private static final Arity OPTIONAL = Arity.between(0, 1);

    public static final MethodTable TABLE = MethodTable.builder(VectorObject.class)
            .add(0, "toList", Arity.between(0, 2), VectorMethods::toList)
            .add(1, "length", Arity.NONE, SequenceMethods::length)
            .add(2, "copyFrom", Arity.exactly(4), VectorMethods::copyFrom)
            .add(3, "fillValue", Arity.between(1, 3), VectorMethods::fillValue)
            .add(4, "subset", ONE, SequenceMethods.walking(Walk.Purpose.SUBSET))
            .add(5, "applyAll", ONE, SequenceMethods.walking(Walk.Purpose.APPLY_ALL))
            .add(6, "indexWhich", ONE, SequenceMethods.walking(Walk.Purpose.INDEX_WHICH))
            .add(7, "forEach", ONE, SequenceMethods.walking(Walk.Purpose.FOR_EACH))
            .add(8, "forEachAssoc", ONE, SequenceMethods.walking(Walk.Purpose.FOR_EACH_ASSOC))
            .add(9, "mapAll", ONE, SequenceMethods.walking(Walk.Purpose.MAP_ALL))
            .add(10, "indexOf", ONE, SequenceMethods::indexOf)
            .add(11, "valWhich", ONE, SequenceMethods.walking(Walk.Purpose.VAL_WHICH))
            .add(12, "lastIndexOf", ONE, SequenceMethods::lastIndexOf)
            .add(13, "lastIndexWhich", ONE, SequenceMethods.walking(Walk.Purpose.LAST_INDEX_WHICH))
            .add(14, "lastValWhich", ONE, SequenceMethods.walking(Walk.Purpose.LAST_VAL_WHICH))
            .add(15, "countOf", ONE, SequenceMethods::countOf)
            .add(16, "countWhich", ONE, SequenceMethods.walking(Walk.Purpose.COUNT_WHICH))
            .add(17, "getUnique", Arity.NONE, SequenceMethods::getUnique)
            .add(18, "appendUnique", ONE, VectorMethods::appendUnique)
            .add(19, "sort", Arity.between(0, 2), Sorting::start)
            .add(20, "setLength", ONE, VectorMethods::setLength)
            .add(21, "insertAt", Arity.atLeast(2), VectorMethods::insertAt)
            .add(22, "removeElementAt", ONE, VectorMethods::removeElementAt)
            .add(23, "removeRange", Arity.exactly(2), VectorMethods::removeRange)
            .add(24, "append", ONE, VectorMethods::append)
            .add(25, "prepend", ONE, (vm, self, args) -> splicing(vm, self, 0, 0, args.from(0)))
            .add(26, "appendAll", ONE, VectorMethods::appendAll)
            .add(27, "removeElement", ONE, VectorMethods::removeElement)
            .add(28, "splice", Arity.atLeast(2), VectorMethods::splice)
            .add(29, "join", OPTIONAL, SequenceMethods::join)
            .addStatic(30, "generate", Arity.exactly(2), (vm, args) -> Generating.start(vm, args, true))
            .add(31, "indexOfMin", OPTIONAL, SequenceMethods.extreme(-1, true))
            .add(32, "minVal", OPTIONAL, SequenceMethods.extreme(-1, false))
            .add(33, "indexOfMax", OPTIONAL, SequenceMethods.extreme(1, true))
            .add(34, "maxVal", OPTIONAL, SequenceMethods.extreme(1, false))
            .build();

    public VectorMethods() {}

    private static long toList(Vm vm, VectorObject self, Args args) {
        int start = args.count() > 0 ? Math.min(Positions.start(args.integer(0), self.size()), self.size()) : 0;
        int count = Positions.clamp(args.count() > 1 ? args.integer(1) : self.size(), self.size() - start);
        return vm.newList(Arrays.copyOfRange(self.storage(), start, start + count));
    }

    private static long copyFrom(Vm vm, VectorObject self, Args args) {
        long[] source = ListLike.required(vm, args.get(0), ErrorCode.ARGUMENT_OF_WRONG_TYPE);
        int from = Positions.start(args.integer(1), source.length);
        int to = Positions.start(args.integer(2), self.size());
        int count = Positions.clamp(args.integer(3), source.length - from);
        growTo(vm, self, (long) to + count);
        // A vector that copies from itself sees its own writes, as the manual's equivalent loop would.
        boolean fromSelf = args.get(0) == self.value();
        for (int i = 0; i < count; i++) {
            self.set(vm.heap(), to + i, fromSelf ? self.get(from + i) : source[from + i]);
        }
        return self.value();
    }

    private static long fillValue(Vm vm, VectorObject self, Args args) {
        int start = args.count() > 1 ? Positions.start(args.integer(1), self.size()) : 0;
        long end = args.count() > 2 ? (long) start + args.integer(2) : self.size();
        growTo(vm, self, end);
        if (start < end) {
            self.fill(vm.heap(), start, (int) end, args.get(0));
        }
        return self.value();
    }

    private static void growTo(Vm vm, VectorObject self, long length) {
        if (length > self.size()) {
            self.setSize(vm.heap(), Elements.checkLength(length));
        }
    }

    private static long append(Vm vm, VectorObject self, Args args) {
        self.append(vm.heap(), args.get(0));
        return self.value();
    }

    private static long appendAll(Vm vm, VectorObject self, Args args) {
        long[] more = ListLike.elementsOrSelf(vm, args.get(0));
        return splicing(vm, self, self.size(), 0, more);
    }

    private static long appendUnique(Vm vm, VectorObject self, Args args) {
        long[] more = ListLike.elementsOrSelf(vm, args.get(0));
        self.replaceAll(vm.heap(), SequenceMethods.uniqueAfterAppending(vm, self, more));
        return self.value();
    }

    private static long setLength(Vm vm, VectorObject self, Args args) {
        self.setSize(vm.heap(), VectorObject.checkedLength(args.integer(0)));
        return self.value();
    }

    private static long insertAt(Vm vm, VectorObject self, Args args) {
        return splicing(vm, self, Positions.checkedGap(args.integer(0), self.size()), 0, args.from(1));
    }

    private static long removeElementAt(Vm vm, VectorObject self, Args args) {
        return splicing(vm, self, Positions.element(args.integer(0), self.size()), 1, Elements.NONE);
    }

    private static long removeRange(Vm vm, VectorObject self, Args args) {
        int start = Positions.element(args.integer(0), self.size());
        int end = Positions.rangeEnd(args.integer(1), start, self.size());
        return splicing(vm, self, start, end - start + 1, Elements.NONE);
    }

    private static long removeElement(Vm vm, VectorObject self, Args args) {
        if (Search.first(vm, self.storage(), 0, self.size(), args.get(0)) >= 0) {
            self.replaceAll(vm.heap(), SetOperations.without(vm, self.storage(), self.size(), args.from(0)));
        }
        return self.value();
    }

    private static long splice(Vm vm, VectorObject self, Args args) {
        int start = Positions.checkedGap(args.integer(0), self.size());
        return splicing(vm, self, start, Positions.clamp(args.integer(1), self.size() - start), args.from(2));
    }

    private static long splicing(Vm vm, VectorObject self, int start, int removed, long[] inserted) {
        self.splice(vm.heap(), start, removed, inserted);
        return self.value();
    }
}
