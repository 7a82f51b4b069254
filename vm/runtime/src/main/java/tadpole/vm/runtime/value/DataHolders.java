package tadpole.vm.runtime.value;

import java.util.function.IntToLongFunction;
import tadpole.vm.image.DataHolder;
import tadpole.vm.image.FormatException;

/** Converts between values and the form that files give them, in which strings and lists on the heap are objects. */
public final class DataHolders {
    private DataHolders() {}

    /** {@code objects} gives the value for each object ID that the file uses. */
    public static long decode(DataHolder holder, IntToLongFunction objects) {
        int payload = holder.payload();
        return switch (holder.type()) {
            case DataHolder.NIL -> Value.NIL;
            case DataHolder.TRUE -> Value.TRUE;
            case DataHolder.OBJECT -> payload == 0 ? Value.NIL : objects.applyAsLong(payload);
            case DataHolder.PROPERTY -> Value.of(Value.PROPERTY, payload);
            case DataHolder.INTEGER -> Value.ofInt(payload);
            case DataHolder.STRING -> constant(Value.STRING, payload);
            case DataHolder.SELF_PRINTING_STRING -> constant(Value.SELF_PRINTING, payload);
            case DataHolder.LIST -> constant(Value.LIST, payload);
            case DataHolder.CODE -> Value.of(Value.CODE, payload);
            case DataHolder.FUNCTION -> Value.of(Value.FUNCTION, payload);
            case DataHolder.EMPTY -> Value.EMPTY;
            case DataHolder.ENUM -> Value.of(Value.ENUM, payload);
            case DataHolder.BUILTIN -> Value.of(Value.BUILTIN, payload);
            case DataHolder.BUILTIN_METHOD -> Value.of(Value.BUILTIN_METHOD, payload);
            case DataHolder.OBJECT_METHOD -> {
                long object = objects.applyAsLong(payload);
                int tag = Value.isString(object) ? Value.SELF_PRINTING : Value.OBJECT_METHOD;
                yield object == Value.NIL ? Value.NIL : Value.of(tag, Value.payload(object));
            }
            default -> throw new FormatException("there is no value of type " + holder.type());
        };
    }

    /** Keeps heap IDs as they are. */
    public static DataHolder encode(long value) {
        int payload = Value.payload(value);
        if (!Value.isReference(value)) {
            return DataHolder.of(Value.typeCode(value), payload);
        } else if (payload < 0) {
            return new DataHolder(Value.typeCode(value), ~payload);
        }
        return new DataHolder(Value.isData(value) ? DataHolder.OBJECT : DataHolder.OBJECT_METHOD, payload);
    }

    /** The string, self-printing string or list at a constant pool address. */
    public static long constant(int tag, int address) {
        if (address < 0) {
            throw new FormatException("a constant lies outside its pool");
        }
        return Value.of(tag, ~address);
    }
}
