package tadpole.debugger.moment;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/**
 * An occasion on which the VM gives the debugger control, and so one at which the game can stop.
 *
 * @param subject the exception that is thrown, or the object that is changed
 * @param property the one that was set
 */
public record Site(
        Kind kind,
        long subject,
        int property,
        long oldValue,
        @Nullable Fault fault) {
    public static final Site TICK = of(Kind.TICK, Value.NIL);
    public static final Site TRAP = of(Kind.TRAP, Value.NIL);
    public static final Site DISPLAY = of(Kind.DISPLAY, Value.NIL);
    public static final Site SCREEN = of(Kind.SCREEN, Value.NIL);
    public static final Site INPUT = of(Kind.INPUT, Value.NIL);
    public static final Site LONG_INTRINSIC = of(Kind.LONG_INTRINSIC, Value.NIL);

    /** In the order in which they can occur. All but the first two are in the middle of an instruction. */
    public enum Kind {
        TICK,
        TRAP,
        /** A property that is a plain double-quoted string is about to be displayed. */
        DISPLAY,
        LONG_INTRINSIC,
        CHANGING,
        PROPERTY_SET,
        SCREEN,
        INPUT,
        THROW,
        FAULT
    }

    public static Site of(Kind kind, long subject) {
        return new Site(kind, subject, 0, Value.NIL, null);
    }

    public static Site of(Fault fault) {
        return new Site(Kind.FAULT, Value.NIL, 0, Value.NIL, fault);
    }

    /** Whether the VM came only to let the debugger serve commands. */
    public boolean isPoll() {
        return kind == Kind.TICK || kind == Kind.LONG_INTRINSIC;
    }

    /** The ID of the object whose being watched made this site occur, or 0. */
    public int watchedObject() {
        return kind == Kind.CHANGING || kind == Kind.PROPERTY_SET ? Value.payload(subject) : 0;
    }
}
