package tadpole.vm.image;

import java.util.ArrayList;
import java.util.List;

/** One compiled function or method. Every offset counts from the start of its header. */
public final class MethodBody {
    private static final int VARARGS_FLAG = 0x80;

    private final ByteReader bytes;
    private final RecordSizes sizes;
    private final Pool constants;
    private final int parameterByte;
    private final int optionalParameters;
    private final int localCount;
    private final int stackSize;
    private final int handlerOffset;
    private final int debugOffset;

    /** Protects the code from {@code start} to {@code end} inclusive. Class 0 catches everything. */
    public record Handler(int start, int end, int exceptionClass, int target) {}

    public MethodBody(ByteReader bytes, RecordSizes sizes, Pool constants) {
        this.bytes = bytes.fork();
        this.sizes = sizes;
        this.constants = constants;
        ByteReader header = bytes.fork().slice(sizes.methodHeader());
        parameterByte = header.uint8();
        optionalParameters = header.uint8();
        localCount = header.uint16();
        stackSize = header.uint16();
        handlerOffset = header.uint16();
        debugOffset = header.uint16();
    }

    public int requiredParameters() {
        return parameterByte & ~VARARGS_FLAG;
    }

    public int optionalParameters() {
        return optionalParameters;
    }

    public boolean varargs() {
        return (parameterByte & VARARGS_FLAG) != 0;
    }

    public int localCount() {
        return localCount;
    }

    /** The stack slots that the compiler reckons it needs. */
    public int stackSize() {
        return stackSize;
    }

    public int firstInstruction() {
        return sizes.methodHeader();
    }

    public Instruction instructionAt(int offset) {
        return Instruction.read(at(offset));
    }

    /** Innermost first. */
    public List<Handler> handlers() {
        if (handlerOffset == 0) {
            return List.of();
        }
        ByteReader in = at(handlerOffset);
        List<Handler> handlers = new ArrayList<>();
        for (int left = in.uint16(); left > 0; left--) {
            ByteReader entry = in.slice(sizes.exceptionEntry());
            handlers.add(new Handler(entry.uint16(), entry.uint16(), entry.int32(), entry.uint16()));
        }
        return handlers;
    }

    /** Release builds keep the local variables here too, for reflection, but no lines. */
    public DebugTable debugTable() {
        return debugOffset == 0 ? DebugTable.EMPTY : DebugTable.read(at(debugOffset), sizes, constants);
    }

    /** The {@link #debugTable}'s lines, without the cost of reading its variables. */
    public List<DebugTable.Line> lines() {
        return debugOffset == 0 ? List.of() : DebugTable.readLines(at(debugOffset), sizes);
    }

    private ByteReader at(int offset) {
        ByteReader in = bytes.fork();
        in.seek(offset);
        return in;
    }
}
