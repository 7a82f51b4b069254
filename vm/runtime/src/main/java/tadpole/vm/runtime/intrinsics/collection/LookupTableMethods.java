package tadpole.vm.runtime.intrinsics.collection;

import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.NativeMethod;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.Positions;
import tadpole.vm.runtime.value.Value;

/** The methods of the intrinsic class LookupTable. */
final class LookupTableMethods {
    private static final Arity ONE = Arity.exactly(1);

    static final MethodTable TABLE = MethodTable.builder(LookupTable.class)
            .add(0, "isKeyPresent", ONE, (vm, self, args) -> Value.ofBoolean(self.containsKey(vm, args.get(0))))
            .add(1, "removeElement", ONE, (vm, self, args) -> self.remove(vm, args.get(0)))
            .add(2, "applyAll", ONE, walking(Walk.Purpose.APPLY_ALL))
            .add(3, "forEach", ONE, walking(Walk.Purpose.FOR_EACH))
            .add(4, "getBucketCount", Arity.NONE, (vm, self, args) -> Value.ofInt(self.bucketCount()))
            .add(5, "getEntryCount", Arity.NONE, (vm, self, args) -> Value.ofInt(self.size()))
            .add(6, "forEachAssoc", ONE, walking(Walk.Purpose.FOR_EACH_ASSOC))
            .add(7, "keysToList", Arity.NONE, (vm, self, args) -> vm.newList(self.keys()))
            .add(8, "valsToList", Arity.NONE, (vm, self, args) -> vm.newList(self.values()))
            .add(9, "getDefaultValue", Arity.NONE, (vm, self, args) -> self.defaultValue())
            .add(10, "setDefaultValue", ONE, LookupTableMethods::setDefaultValue)
            .add(11, "nthKey", ONE, (vm, self, args) -> nth(self, args.integer(0), true))
            .add(12, "nthVal", ONE, (vm, self, args) -> nth(self, args.integer(0), false))
            .build();

    private LookupTableMethods() {}

    private static NativeMethod<LookupTable> walking(Walk.Purpose purpose) {
        return (vm, self, args) -> vm.runTask(new TableWalk(self, purpose, args.get(0)));
    }

    private static long setDefaultValue(Vm vm, LookupTable self, Args args) {
        self.setDefaultValue(vm.heap(), args.get(0));
        return self.value();
    }

    /** Index 0 stands for the default value, which has no key. */
    private static long nth(LookupTable self, int index, boolean wantsKey) {
        if (index == 0) {
            return wantsKey ? Value.NIL : self.defaultValue();
        }
        int slot = self.entries().slotAt(Positions.existing(index, self.size()));
        return wantsKey ? self.entries().key(slot) : self.entries().value(slot);
    }

    /** Calls a function for each entry of a table, which the function may change. */
    private static final class TableWalk extends NativeTask {
        private final long source;
        private final Walk.Purpose purpose;
        private final long function;
        private final int end;
        private int slot = -1;

        TableWalk(LookupTable source, Walk.Purpose purpose, long function) {
            this.source = source.value();
            this.purpose = purpose;
            this.function = function;
            end = source.capacity();
        }

        @Override
        public long step(Vm vm, long result) {
            LookupTable table = (LookupTable) vm.heap().get(source);
            if (purpose == Walk.Purpose.APPLY_ALL && table.entries().isUsed(slot)) {
                table.changing(vm.heap()).setValue(slot, result);
            }
            Entries entries = table.entries();
            slot = entries.nextUsed(slot + 1);
            if (slot == Entries.NO_SLOT || slot >= end) {
                return Value.NIL;
            }
            return purpose == Walk.Purpose.FOR_EACH
                    ? vm.callback(function, entries.value(slot))
                    : vm.callback(function, entries.key(slot), entries.value(slot));
        }
    }
}
