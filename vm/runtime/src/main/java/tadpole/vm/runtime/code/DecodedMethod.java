package tadpole.vm.runtime.code;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.DebugTable;
import tadpole.vm.image.MethodBody;
import tadpole.vm.runtime.value.Value;

/**
 * A function or method, decoded once for all the VMs that run it. Nothing may change its arrays. An offset is a place in
 * its byte code; an index, in its decoded code.
 */
public final class DecodedMethod {
    /** The address of code that is not in the image. */
    public static final int NO_ADDRESS = -1;

    /** The code of a native task's frame. */
    public static final DecodedMethod FOR_TASKS = new DecodedMethod(
            NO_ADDRESS, null, new long[] {Op.STEP_TASK}, new int[] {0}, List.of(), List.of(), List.of());

    /** Covers instruction indexes from {@code start} up to but not including {@code end}. */
    public record Handler(int start, int end, long exceptionClass, int target) {
        public boolean covers(int index) {
            return index >= start && index < end;
        }
    }

    public final long[] instructions;
    public final Handler[] handlers;
    public final SwitchTable[] switches;

    /** Inline strings, and the names of named arguments. */
    public final List<List<String>> texts;

    private final int address;
    private final Arity arity;
    private final int[] offsets;
    private final @Nullable MethodBody body;

    /** Threads may race to fill this, with the same result. */
    private volatile @Nullable DebugTable debugTable;

    DecodedMethod(
            int address,
            @Nullable MethodBody body,
            long[] instructions,
            int[] offsets,
            List<Handler> handlers,
            List<SwitchTable> switches,
            List<List<String>> texts) {
        this.address = address;
        this.body = body;
        this.instructions = instructions;
        this.offsets = offsets;
        this.handlers = handlers.toArray(new Handler[0]);
        this.switches = switches.toArray(new SwitchTable[0]);
        this.texts = List.copyOf(texts);
        arity = body == null
                ? Arity.atLeast(0)
                : new Arity(body.requiredParameters(), body.optionalParameters(), body.varargs());
    }

    /** The code pool address, or {@link #NO_ADDRESS}. */
    public int address() {
        return address;
    }

    public Arity arity() {
        return arity;
    }

    public int localCount() {
        return body == null ? 0 : body.localCount();
    }

    /** Null for the code of a native task. */
    public @Nullable MethodBody body() {
        return body;
    }

    public DebugTable debugTable() {
        DebugTable table = debugTable;
        if (table == null) {
            table = body == null ? DebugTable.EMPTY : body.debugTable();
            debugTable = table;
        }
        return table;
    }

    public int offsetOf(int index) {
        return offsets[Math.max(0, Math.min(index, offsets.length - 1))];
    }

    /** The first instruction at or after an offset. */
    public int indexOf(int offset) {
        return indexOf(offsets, offset);
    }

    /** The addresses of the functions whose pointers a range of offsets holds, anonymous functions among them. */
    public int[] functionPointers(int start, int end) {
        return IntStream.range(indexOf(offsets, start), indexOf(offsets, end))
                .filter(index ->
                        Op.op(instructions[index]) == Op.PUSH && Op.count(instructions[index]) == Value.FUNCTION)
                .map(index -> Op.large(instructions[index]))
                .toArray();
    }

    /** The first instruction at or after an offset. */
    static int indexOf(int[] offsets, int offset) {
        int index = Arrays.binarySearch(offsets, offset);
        if (index < 0) {
            return -index - 1;
        }
        while (index > 0 && offsets[index - 1] == offset) {
            index--;
        }
        return index;
    }

    /** Whether an instruction that can run begins at an offset. */
    public boolean canReach(int offset) {
        return Arrays.binarySearch(offsets, offset) >= 0;
    }

    /** The offsets of the instructions that can run, ascending. */
    public int[] instructionOffsets() {
        return Arrays.stream(offsets).distinct().toArray();
    }

    /** Whether a loop comes round to somewhere after {@code start}, up to and including {@code end}. */
    public boolean hasLoopHead(int start, int end) {
        for (int index = indexOf(offsets, start + 1); index < offsets.length && offsets[index] <= end; index++) {
            if (Op.op(instructions[index]) == Op.TICK) {
                return true;
            }
        }
        return false;
    }

    /** The indexes of the instructions that assign a local, or for a negative slot the argument {@code ~slot}. */
    public int[] assignmentsOf(int slot) {
        return IntStream.range(0, instructions.length)
                .filter(index -> switch (Op.op(instructions[index])) {
                    case Op.SET_LOCAL, Op.SET_LOCAL_R0 -> Op.large(instructions[index]) == slot;
                    case Op.ADD_TO_LOCAL -> Op.smallSlot(instructions[index]) == slot;
                    default -> false;
                })
                .toArray();
    }

    /** Whether the method has a {@code finally} block. */
    public boolean catchesEverything() {
        return Arrays.stream(handlers).anyMatch(handler -> handler.exceptionClass() == Value.NIL);
    }

    /** Whether a {@code [rest]} parameter collects the method's further arguments. */
    public boolean listsItsArguments() {
        return Arrays.stream(instructions).anyMatch(instruction -> Op.op(instruction) == Op.PUSH_ARGUMENT_LIST);
    }
}
