package tadpole.vm.runtime.intrinsics.collection;

import java.util.Arrays;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.Elements;
import tadpole.vm.runtime.core.data.ListObject;
import tadpole.vm.runtime.core.data.Positions;
import tadpole.vm.runtime.core.data.SetOperations;
import tadpole.vm.runtime.value.Value;

/** The methods of the intrinsic class List. */
public final class ListMethods {
    private static final Arity ONE = Arity.exactly(1);
    private static final Arity OPTIONAL = Arity.between(0, 1);

    public static final MethodTable TABLE = MethodTable.builder(ListObject.class)
            .add(0, "subset", ONE, SequenceMethods.walking(Walk.Purpose.SUBSET))
            .add(1, "mapAll", ONE, SequenceMethods.walking(Walk.Purpose.MAP_ALL))
            .add(2, "length", Arity.NONE, SequenceMethods::length)
            .add(3, "sublist", Arity.between(1, 2), ListMethods::sublist)
            .add(4, "intersect", ONE, ListMethods::intersect)
            .add(5, "indexOf", ONE, SequenceMethods::indexOf)
            .add(6, "car", Arity.NONE, (vm, self, args) -> self.size() == 0 ? Value.NIL : self.get(0))
            .add(7, "cdr", Arity.NONE, (vm, self, args) -> self.size() == 0 ? Value.NIL : removing(vm, self, 0, 1))
            .add(8, "indexWhich", ONE, SequenceMethods.walking(Walk.Purpose.INDEX_WHICH))
            .add(9, "forEach", ONE, SequenceMethods.walking(Walk.Purpose.FOR_EACH))
            .add(10, "valWhich", ONE, SequenceMethods.walking(Walk.Purpose.VAL_WHICH))
            .add(11, "lastIndexOf", ONE, SequenceMethods::lastIndexOf)
            .add(12, "lastIndexWhich", ONE, SequenceMethods.walking(Walk.Purpose.LAST_INDEX_WHICH))
            .add(13, "lastValWhich", ONE, SequenceMethods.walking(Walk.Purpose.LAST_VAL_WHICH))
            .add(14, "countOf", ONE, SequenceMethods::countOf)
            .add(15, "countWhich", ONE, SequenceMethods.walking(Walk.Purpose.COUNT_WHICH))
            .add(16, "getUnique", Arity.NONE, SequenceMethods::getUnique)
            .add(17, "appendUnique", ONE, ListMethods::appendUnique)
            .add(18, "append", ONE, (vm, self, args) -> splicing(vm, self, self.size(), 0, args.from(0)))
            .add(19, "sort", Arity.between(0, 2), Sorting::start)
            .add(20, "prepend", ONE, (vm, self, args) -> splicing(vm, self, 0, 0, args.from(0)))
            .add(21, "insertAt", Arity.atLeast(2), ListMethods::insertAt)
            .add(22, "removeElementAt", ONE, ListMethods::removeElementAt)
            .add(23, "removeRange", Arity.exactly(2), ListMethods::removeRange)
            .add(24, "forEachAssoc", ONE, SequenceMethods.walking(Walk.Purpose.FOR_EACH_ASSOC))
            .addStatic(25, "generate", Arity.exactly(2), (vm, args) -> Generating.start(vm, args, false))
            .add(26, "splice", Arity.atLeast(2), ListMethods::splice)
            .add(27, "join", OPTIONAL, SequenceMethods::join)
            .add(28, "indexOfMin", OPTIONAL, SequenceMethods.extreme(-1, true))
            .add(29, "minVal", OPTIONAL, SequenceMethods.extreme(-1, false))
            .add(30, "indexOfMax", OPTIONAL, SequenceMethods.extreme(1, true))
            .add(31, "maxVal", OPTIONAL, SequenceMethods.extreme(1, false))
            .build();

    public ListMethods() {}

    private static long sublist(Vm vm, ListObject self, Args args) {
        int index = args.integer(0);
        int start = index < 0 ? self.size() + index : index - 1;
        int available = start < 0 ? 0 : self.size() - start;
        int wanted = args.count() > 1 ? args.integer(1) : self.size();
        int count = available <= 0 ? 0 : Positions.clamp(wanted < 0 ? available + wanted : wanted, available);
        return vm.newList(count == 0 ? Elements.NONE : Arrays.copyOfRange(self.storage(), start, start + count));
    }

    private static long intersect(Vm vm, ListObject self, Args args) {
        return vm.newList(SetOperations.intersection(vm, self.storage(), args.elements(0)));
    }

    private static long appendUnique(Vm vm, ListObject self, Args args) {
        return vm.newList(SequenceMethods.uniqueAfterAppending(vm, self, args.elements(0)));
    }

    private static long insertAt(Vm vm, ListObject self, Args args) {
        return splicing(vm, self, Positions.checkedGap(args.integer(0), self.size()), 0, args.from(1));
    }

    private static long removeElementAt(Vm vm, ListObject self, Args args) {
        return removing(vm, self, Positions.element(args.integer(0), self.size()), 1);
    }

    private static long removeRange(Vm vm, ListObject self, Args args) {
        int start = Positions.element(args.integer(0), self.size());
        return removing(vm, self, start, Positions.rangeEnd(args.integer(1), start, self.size()) - start + 1);
    }

    private static long splice(Vm vm, ListObject self, Args args) {
        int start = Positions.clamp(Positions.gap(args.integer(0), self.size()), self.size());
        return splicing(vm, self, start, Positions.clamp(args.integer(1), self.size() - start), args.from(2));
    }

    private static long removing(Vm vm, ListObject self, int start, int count) {
        return splicing(vm, self, start, count, Elements.NONE);
    }

    private static long splicing(Vm vm, ListObject self, int start, int removed, long[] inserted) {
        return vm.newList(Elements.spliced(self.storage(), self.size(), start, removed, inserted));
    }
}
