package tadpole.vm.image;

/** A typed value as files store it. The type codes are also what {@code dataType()} returns. */
public record DataHolder(int type, int payload) {
    public static final int SIZE = 5;

    public static final int NIL = 1;
    public static final int TRUE = 2;
    public static final int OBJECT = 5;
    public static final int PROPERTY = 6;
    public static final int INTEGER = 7;
    public static final int STRING = 8;
    public static final int SELF_PRINTING_STRING = 9;
    public static final int LIST = 10;
    public static final int CODE = 11;
    public static final int FUNCTION = 12;
    public static final int EMPTY = 13;
    public static final int NATIVE_CODE = 14;
    public static final int ENUM = 15;
    public static final int BUILTIN = 16;
    public static final int OBJECT_METHOD = 17;
    public static final int BUILTIN_METHOD = 18;

    /** Clears the bytes that the type leaves unused, in which a file may hold anything. */
    public static DataHolder of(int type, int payload) {
        return new DataHolder(
                type,
                switch (type) {
                    case NIL, TRUE, EMPTY -> 0;
                    case PROPERTY -> payload & 0xFFFF;
                    default -> payload;
                });
    }
}
