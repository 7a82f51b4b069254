package tadpole.vm.runtime.intrinsics.time;

import java.util.List;
import java.util.function.ToLongFunction;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.value.Value;

/** TimeZone's methods. */
final class TimeZoneMethods {
    static final MethodTable TABLE = MethodTable.builder(TimeZoneObject.class)
            .add(
                    0,
                    "getNames",
                    Arity.NONE,
                    (vm, self, args) -> list(vm, self.zone(vm).names(), vm::newString))
            .add(1, "getHistory", Arity.between(0, 1), TimeZoneMethods::getHistory)
            .add(2, "getRules", Arity.NONE, TimeZoneMethods::getRules)
            .add(3, "getLocation", Arity.NONE, TimeZoneMethods::getLocation)
            .build();

    private TimeZoneMethods() {}

    static <T> long list(Vm vm, List<T> items, ToLongFunction<T> toValue) {
        return vm.newList(items.stream().mapToLong(toValue).toArray());
    }

    private static long getHistory(Vm vm, TimeZoneObject self, Args args) {
        Zone zone = self.zone(vm);
        return args.has(0)
                ? describe(vm, zone.periodAt(DateObject.momentOf(vm, args.get(0))))
                : list(vm, zone.history(), period -> describe(vm, period));
    }

    private static long getRules(Vm vm, TimeZoneObject self, Args args) {
        return list(vm, self.zone(vm).rules(), rule -> describe(vm, rule));
    }

    private static long getLocation(Vm vm, TimeZoneObject self, Args args) {
        Location location = Location.find(
                vm.host().files(), Location.SYSTEM_TABLE, self.zone(vm).names());
        return vm.newList(
                vm.newString(location.country()),
                vm.newString(location.latitude()),
                vm.newString(location.longitude()),
                location.comment().isEmpty() ? Value.NIL : vm.newString(location.comment()));
    }

    private static long describe(Vm vm, Zone.Period period) {
        return vm.newList(
                period.start() == Zone.ALWAYS ? Value.NIL : DateObject.ofMillis(vm, period.start()),
                Value.ofInt(period.standardOffset()),
                Value.ofInt(period.saving()),
                vm.newString(period.abbreviation()));
    }

    private static long describe(Vm vm, YearlyRule rule) {
        return vm.newList(
                vm.newString(rule.abbreviation()),
                Value.ofInt(rule.standardOffset()),
                Value.ofInt(rule.saving()),
                vm.newString(rule.describe()),
                Value.ofInt(rule.month()),
                Value.ofInt(rule.kind().code),
                Value.ofInt(rule.day()),
                Value.ofInt(rule.weekday()),
                Value.ofInt(rule.time()),
                vm.newString(String.valueOf(rule.clock())));
    }
}
