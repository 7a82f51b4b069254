package tadpole.vm.runtime.intrinsics.general;

import java.time.ZonedDateTime;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmPart;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** {@code getTime}, and the moment of its first use, from which it counts ticks. */
final class TimeFunctions implements VmPart {
    private static final int DATE_AND_TIME = 1;
    private static final int TICKS = 2;

    private final long origin;

    private TimeFunctions(long origin) {
        this.origin = origin;
    }

    static long getTime(Vm vm, Args args) {
        return switch (args.count() == 0 ? DATE_AND_TIME : args.integer(0)) {
            case DATE_AND_TIME -> dateAndTime(vm);
            case TICKS -> ticks(vm);
            default -> throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED);
        };
    }

    private static long ticks(Vm vm) {
        long now = vm.host().ticks();
        long origin = vm.part(TimeFunctions.class, unused -> new TimeFunctions(now)).origin;
        return Value.ofInt((int) (now - origin) & Integer.MAX_VALUE);
    }

    private static long dateAndTime(Vm vm) {
        ZonedDateTime now = vm.host().now().atZone(vm.host().timeZone());
        int dayOfWeekFromSunday = now.getDayOfWeek().getValue() % 7 + 1;
        long seconds = now.toEpochSecond();
        return vm.newList(
                Value.ofInt(now.getYear()),
                Value.ofInt(now.getMonthValue()),
                Value.ofInt(now.getDayOfMonth()),
                Value.ofInt(dayOfWeekFromSunday),
                Value.ofInt(now.getDayOfYear()),
                Value.ofInt(now.getHour()),
                Value.ofInt(now.getMinute()),
                Value.ofInt(now.getSecond()),
                seconds == (int) seconds ? Value.ofInt((int) seconds) : BigNumber.promote(vm, seconds));
    }

    @Override
    public VmPart copy() {
        return this;
    }
}
