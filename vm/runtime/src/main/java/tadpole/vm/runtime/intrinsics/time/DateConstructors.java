package tadpole.vm.runtime.intrinsics.time;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.intrinsics.time.DateFields.Field;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The forms of {@code new Date}, and {@code parseDate}. */
final class DateConstructors {
    private DateConstructors() {}

    static long construct(Vm vm, Args args) {
        int count = args.count();
        if (count == 0) {
            return DateObject.of(vm, vm.host().now());
        } else if (count <= 3 && Value.isString(args.get(0))) {
            return fromText(vm, args);
        } else if (count == 2 && BigNumber.from(vm, args.get(0)) != null && Value.isString(args.get(1))) {
            return fromCount(vm, args.get(0), args.string(1));
        } else if (count == 3 || count == 4) {
            return fromFields(vm, args, 3);
        } else if (count == 7 || count == 8) {
            return fromFields(vm, args, 7);
        }
        throw unknownForm();
    }

    private static Fault unknownForm() {
        return new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("no form of new Date takes these arguments");
    }

    private static long fromText(Vm vm, Args args) {
        DateParser.Result parsed = DateParser.parse(vm, args.string(0), DateParser.STANDARD_TEMPLATES);
        if (parsed == null) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("'" + args.string(0) + "' is not a date");
        }
        return DateObject.ofMillis(
                vm, parsed.fields().moment(CalendarSystem.GREGORIAN, reference(vm, args), Zones.of(vm, args.get(1))));
    }

    private static long reference(Vm vm, Args args) {
        return args.has(2)
                ? DateObject.momentOf(vm, args.get(2))
                : vm.host().now().toEpochMilli();
    }

    private static long fromCount(Vm vm, long count, String unit) {
        BigDecimal moment =
                switch (unit) {
                    case "U", "u" -> DateObject.millisIn(vm, count, WallClock.SECOND);
                    case "J", "j" ->
                        DateObject.millisIn(vm, count, WallClock.DAY).add(BigDecimal.valueOf(DateObject.JULIAN_EPOCH));
                    default ->
                        throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("the unit of a Date is 'J' or 'U'");
                };
        return DateObject.ofMillis(vm, moment);
    }

    /** The year, month and day, perhaps the time down to milliseconds, and then perhaps a zone. */
    private static long fromFields(Vm vm, Args args, int fieldCount) {
        int[] fields = new int[7];
        for (int i = 0; i < fieldCount; i++) {
            if (!BigNumber.isNumber(vm, args.get(i))) {
                throw unknownForm();
            }
            fields[i] = BigNumber.rounded(vm, args.get(i));
        }
        long day = CalendarSystem.GREGORIAN.epochDay(fields[0], fields[1], fields[2]);
        WallClock clock = WallClock.of(day, fields[3], fields[4], fields[5], fields[6]);
        return DateObject.ofMillis(vm, Zones.of(vm, args.get(fieldCount)).momentOf(clock));
    }

    static long parseDate(Vm vm, Args args, CalendarSystem calendar) {
        String text = args.string(0);
        List<String> templates = templates(vm, args.get(1));
        long reference = reference(vm, args);
        Zone referenceZone = Zones.of(vm, args.get(3));
        DateParser.Result parsed = DateParser.parse(vm, text, templates);
        if (parsed == null) {
            return Value.NIL;
        }
        DateFields fields = parsed.fields();
        long moment = fields.moment(calendar, reference, referenceZone);
        Zone zone = fields.zone();
        return !DateObject.canHold(moment)
                ? Value.NIL
                : vm.newList(
                        DateObject.ofMillis(vm, moment),
                        zone == null ? Value.NIL : vm.heap().add(new TimeZoneObject(zone)),
                        fixedOffset(fields),
                        TimeZoneMethods.list(vm, parsed.templates(), vm::newString),
                        TimeZoneMethods.list(vm, List.of(Field.values()), field -> {
                            String source = fields.text(field);
                            return source == null ? Value.NIL : vm.newString(source);
                        }));
    }

    private static long fixedOffset(DateFields fields) {
        if (fields.zone() instanceof CustomZone fixed) {
            return Value.ofInt(fixed.standardOffset() / WallClock.SECOND);
        }
        return fields.has(Field.UNIX_TIME) ? Value.ofInt(0) : Value.NIL;
    }

    /** One template or a list of them, where nil stands for all the standard ones. */
    private static List<String> templates(Vm vm, long formats) {
        long[] elements = formats == Value.NIL || Value.isString(formats) ? new long[] {formats} : vm.elements(formats);
        if (elements == null) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE)
                    .explained("a date's format is a string or a list of strings");
        }
        List<String> templates = new ArrayList<>();
        for (long element : elements) {
            if (element == Value.NIL) {
                templates.addAll(DateParser.STANDARD_TEMPLATES);
            } else if (Value.isString(element)) {
                templates.add(vm.string(element));
            }
        }
        return templates;
    }
}
