package tadpole.vm.runtime.value;

import tadpole.vm.image.DataHolder;

/**
 * A TADS value is a {@code long}: a tag in the high half and a payload in the low half. So nothing is boxed, a fresh
 * array is full of nil, and a stack is copied without following a pointer.
 *
 * <p>Strings and lists have tags of their own wherever they live. Their payload is a heap ID, or the complement of a
 * constant pool address.
 */
public final class Value {
    public static final int NIL_TAG = 0;
    public static final int INTEGER = 1;
    public static final int TRUE_TAG = 2;
    public static final int PROPERTY = 3;
    public static final int FUNCTION = 4;
    public static final int ENUM = 5;
    public static final int BUILTIN = 6;
    public static final int OBJECT = 7;
    public static final int STRING = 8;
    public static final int LIST = 9;

    // The rest occur only in a property, and act when it is evaluated.
    public static final int SELF_PRINTING = 10;
    public static final int OBJECT_METHOD = 11;
    public static final int CODE = 12;
    public static final int BUILTIN_METHOD = 13;

    private static final int MARKER = 14;

    public static final long NIL = 0;
    public static final long TRUE = (long) TRUE_TAG << 32;

    /** No value: an unused slot, a failed lookup or an unsupported operator. A program never sees it. */
    public static final long EMPTY = (long) MARKER << 32;

    /** What an intrinsic returns when its result has to wait for TADS code. */
    public static final long PENDING = EMPTY + 1;

    private Value() {}

    public static long of(int tag, int payload) {
        return (long) tag << 32 | (payload & 0xFFFFFFFFL);
    }

    public static long ofInt(int number) {
        return of(INTEGER, number);
    }

    public static long ofBoolean(boolean truth) {
        return truth ? TRUE : NIL;
    }

    /** Property 0 is no property, and gives nil. */
    public static long ofProperty(int property) {
        return property == 0 ? NIL : of(PROPERTY, property);
    }

    /** Object 0 is no object, and gives nil. Not for strings and lists. */
    public static long ofObject(int id) {
        return id == 0 ? NIL : of(OBJECT, id);
    }

    public static int tag(long value) {
        return (int) (value >>> 32);
    }

    /** The integer, ID or address. */
    public static int payload(long value) {
        return (int) value;
    }

    public static boolean isInt(long value) {
        return tag(value) == INTEGER;
    }

    public static boolean isString(long value) {
        return tag(value) == STRING;
    }

    public static boolean isList(long value) {
        return tag(value) == LIST;
    }

    /** Whether this is an object other than a string or list. */
    public static boolean isObject(long value) {
        return tag(value) == OBJECT;
    }

    /** Whether {@code Heap.get} has an object for this. */
    public static boolean isReference(long value) {
        return tag(value) >= OBJECT && tag(value) <= OBJECT_METHOD;
    }

    /** Whether evaluating a property that holds this simply gives it back. */
    public static boolean isData(long value) {
        return tag(value) <= LIST;
    }

    /** Whether a property that holds this is a method. */
    public static boolean isCode(long value) {
        return tag(value) >= OBJECT_METHOD && tag(value) <= BUILTIN_METHOD;
    }

    /** Everything but nil and 0 is true. */
    public static boolean isTruthy(long value) {
        return (value & ~((long) INTEGER << 32)) != 0;
    }

    /** The code that {@code dataType()} gives. */
    public static int typeCode(long value) {
        return switch (tag(value)) {
            case NIL_TAG -> DataHolder.NIL;
            case INTEGER -> DataHolder.INTEGER;
            case TRUE_TAG -> DataHolder.TRUE;
            case PROPERTY -> DataHolder.PROPERTY;
            case FUNCTION -> DataHolder.FUNCTION;
            case ENUM -> DataHolder.ENUM;
            case BUILTIN -> DataHolder.BUILTIN;
            case OBJECT -> DataHolder.OBJECT;
            case STRING -> DataHolder.STRING;
            case LIST -> DataHolder.LIST;
            case SELF_PRINTING -> DataHolder.SELF_PRINTING_STRING;
            case OBJECT_METHOD -> DataHolder.OBJECT_METHOD;
            case CODE -> DataHolder.CODE;
            case BUILTIN_METHOD -> DataHolder.BUILTIN_METHOD;
            default -> DataHolder.EMPTY;
        };
    }
}
