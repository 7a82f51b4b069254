package tadpole.vm.runtime.intrinsics.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.core.data.VectorObject;
import tadpole.vm.runtime.core.object.ClassObject;
import tadpole.vm.runtime.intrinsics.unicode.CaseFolding;
import tadpole.vm.runtime.intrinsics.unicode.Cases;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/**
 * The words and formats of {@code Date.setLocaleInfo}. A program's own are a Vector in the Date class's state, where a
 * saved game has them; nil there means the default.
 */
record DateLocale(List<String> settings) {
    static final int MONTHS = 0;
    static final int MONTH_ABBREVIATIONS = 1;
    static final int WEEKDAYS = 2;
    static final int WEEKDAY_ABBREVIATIONS = 3;
    static final int MERIDIANS = 4;
    static final int ERAS = 5;
    static final int PARSE_FILTER = 6;
    static final int ORDINAL_SUFFIXES = 7;
    static final int TIMESTAMP_FORMAT = 8;
    static final int TIME_FORMAT = 9;
    static final int DATE_FORMAT = 10;
    static final int SHORT_DATE_FORMAT = 11;
    static final int CLOCK_12_FORMAT = 12;
    static final int CLOCK_24_FORMAT = 13;
    static final int CLOCK_24_SECONDS_FORMAT = 14;

    static final DateLocale DEFAULT = new DateLocale(List.of(
            "January,February,March,April,May,June,July,August,September,October,November,December",
            "Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep=Sept,Oct,Nov,Dec",
            "Sunday,Monday,Tuesday,Wednesday,Thursday,Friday,Saturday",
            "Sun,Mon,Tue,Wed,Thu,Fri,Sat",
            "AM=A.M.,PM=P.M.,am,pm",
            "AD=A.D.=CE=C.E.,BC=B.C.=BCE=B.C.E.",
            "us",
            "st,nd,rd,th,st,nd,rd",
            "%a %b %#d %T %Y",
            "%H:%M:%S",
            "%m/%d/%Y",
            "%m/%d/%y",
            "%#I:%M:%S %P",
            "%H:%M",
            "%H:%M:%S"));

    /** Which item of a setting some text starts with, and how long the matching word is. */
    record Word(int index, int length) {
        static final Word NONE = new Word(-1, 0);

        Word orLonger(Word other) {
            return other.length > length ? other : this;
        }
    }

    static DateLocale of(Vm vm) {
        long[] custom = customSettings(vm);
        List<String> settings = new ArrayList<>(DEFAULT.settings);
        for (int i = 0; i < custom.length; i++) {
            if (Value.isString(custom[i])) {
                settings.set(i, vm.string(custom[i]));
            }
        }
        return new DateLocale(settings);
    }

    static long setLocaleInfo(Vm vm, Args args) {
        long[] custom = customSettings(vm);
        long[] list = args.count() == 1 ? vm.elements(args.get(0)) : null;
        if (list != null) {
            for (int i = 0; i < list.length; i++) {
                set(custom, i, list[i]);
            }
        } else if (args.count() % 2 != 0) {
            throw new Fault(ErrorCode.ARGUMENT_COUNT).explained("setLocaleInfo takes a list, or indexes and values");
        } else {
            for (int i = 0; i < args.count(); i += 2) {
                set(custom, BigNumber.rounded(vm, args.get(i)), args.get(i + 1));
            }
        }
        ClassObject dateClass = vm.objectAs(dateClass(vm), ClassObject.class);
        if (dateClass != null) {
            dateClass.setState(vm, vm.heap().add(new VectorObject(custom)));
        }
        return Value.NIL;
    }

    private static void set(long[] custom, int index, long value) {
        if (index < 0 || index >= custom.length) {
            throw Fault.indexOutOfRange(index, custom.length);
        }
        custom[index] = value;
    }

    private static long dateClass(Vm vm) {
        return vm.program().bound(IntrinsicClass.DATE).classObject();
    }

    private static long[] customSettings(Vm vm) {
        ClassObject dateClass = vm.objectAs(dateClass(vm), ClassObject.class);
        long[] stored = dateClass == null ? null : vm.elements(dateClass.state());
        return Arrays.copyOf(stored == null ? new long[0] : stored, DEFAULT.settings.size());
    }

    String get(int setting) {
        return settings.get(setting);
    }

    /** An item of a setting, without its synonyms; empty if there is no such item. */
    String name(int setting, int index) {
        String[] items = items(setting);
        return index < 0 || index >= items.length ? "" : items[index].split("=", -1)[0];
    }

    /** The longest item or synonym that the text has at a position, in any case. */
    Word match(int setting, String text, int at) {
        Word best = Word.NONE;
        String[] items = items(setting);
        for (int i = 0; i < items.length; i++) {
            for (String synonym : items[i].split("=", -1)) {
                int end = CaseFolding.endOfMatch(Cases.fold(synonym), text, at, text.length());
                best = best.orLonger(new Word(i, end - at));
            }
        }
        return best;
    }

    /** The setting lists the suffixes of 1, 2, 3, any other number, 21, 22 and 23. */
    String ordinalSuffix(int day) {
        int units = day % 10;
        int index = units < 1 || units > 3 || day / 10 == 1 ? 3 : day < 10 ? units - 1 : units + 3;
        return name(ORDINAL_SUFFIXES, Math.min(index, items(ORDINAL_SUFFIXES).length - 1));
    }

    private String[] items(int setting) {
        return get(setting).split(",", -1);
    }
}
