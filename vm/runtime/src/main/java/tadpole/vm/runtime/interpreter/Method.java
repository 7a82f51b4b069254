package tadpole.vm.runtime.interpreter;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.DebugTable;
import tadpole.vm.image.MethodBody;
import tadpole.vm.runtime.intrinsic.Arity;
import tadpole.vm.runtime.value.Value;

/** A function or method, decoded once. An offset is a place in its byte code; an index, in its decoded code. */
public final class Method {
    /** Covers instruction indexes from {@code start} up to but not including {@code end}. */
    record Handler(int start, int end, long exceptionClass, int target) {}

    /** What runs: {@link #instructions}, or a copy of them with traps. */
    long[] code;

    final long[] instructions;
    final int leastArguments;
    final int mostArguments;
    final int localCount;
    final int stackSize;
    final Handler[] handlers;
    final SwitchTable[] switches;

    /** Inline strings, and the names of named arguments. */
    final List<List<String>> texts;

    /** How often the interpreter has taken up the method, for want of compiled code, since a trap last fired. */
    int visits;

    /** Compiling need not be considered before so many visits. */
    long nextReview;

    @Nullable
    Entrances entrances;

    /** Whether the {@link #entrances} may have been compiled for other traps than the method has now. */
    boolean trapsHaveChanged;

    /** The code for a whole call, if there is any that suits the traps. */
    @Nullable
    CompiledCode compiled;

    private final int address;
    private final Arity arity;
    private final int[] offsets;
    private final @Nullable MethodBody body;
    private @Nullable DebugTable debugTable;
    private long @Nullable [] everyStatementTrapped;

    Method(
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
        code = instructions;
        this.offsets = offsets;
        this.handlers = handlers.toArray(new Handler[0]);
        this.switches = switches.toArray(new SwitchTable[0]);
        this.texts = texts;
        arity = body == null
                ? Arity.atLeast(0)
                : new Arity(body.requiredParameters(), body.optionalParameters(), body.varargs());
        leastArguments = arity.required();
        mostArguments = arity.varargs() ? Integer.MAX_VALUE : arity.required() + arity.optional();
        localCount = body == null ? 0 : body.localCount();
        stackSize = body == null ? 0 : localCount + body.stackSize();
    }

    static Method forTasks() {
        return new Method(-1, null, new long[] {Op.STEP_TASK}, new int[] {0}, List.of(), List.of(), List.of());
    }

    /** The code pool address, or -1 for code that is not in the image. */
    public int address() {
        return address;
    }

    public Arity arity() {
        return arity;
    }

    public int localCount() {
        return localCount;
    }

    /** Null for the code of a native task. */
    public @Nullable MethodBody body() {
        return body;
    }

    public DebugTable debugTable() {
        if (debugTable == null) {
            debugTable = body == null ? DebugTable.EMPTY : body.debugTable();
        }
        return debugTable;
    }

    /** The addresses of the functions whose pointers a range of offsets holds, anonymous functions among them. */
    public int[] functionPointers(int start, int end) {
        return IntStream.range(indexOf(offsets, start), indexOf(offsets, end))
                .filter(index ->
                        Op.op(instructions[index]) == Op.PUSH && Op.count(instructions[index]) == Value.FUNCTION)
                .map(index -> Op.large(instructions[index]))
                .toArray();
    }

    int offsetOf(int index) {
        return offsets[Math.max(0, Math.min(index, offsets.length - 1))];
    }

    int indexOf(int offset) {
        return indexOf(offsets, offset);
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

    /** Calls the debug hook before the instruction at an offset, if that can ever run. */
    public void addTrap(int offset) {
        if (canReach(offset)) {
            trapInstruction(indexOf(offsets, offset));
        }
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

    /** Traps a decoded instruction by its index. One instruction of the byte code may have become several. */
    public void trapInstruction(int index) {
        if (code == instructions) {
            code = instructions.clone();
        } else if (code == everyStatementTrapped) {
            code = code.clone();
        }
        code[index] = Op.TRAP;
        withdrawCompiledCode();
    }

    /** Stepping asks this of thousands of methods at a time, so the result is kept. */
    public void trapStatements() {
        boolean hadNoTraps = code == instructions;
        if (hadNoTraps && everyStatementTrapped != null) {
            code = everyStatementTrapped;
            withdrawCompiledCode();
        } else if (code != everyStatementTrapped) {
            for (DebugTable.Line line : debugTable().lines()) {
                addTrap(line.offset());
            }
            if (hadNoTraps) {
                everyStatementTrapped = code;
            }
        }
    }

    /** Whether {@code trapper} would trap an instruction. The method's own traps stay as they are. */
    public boolean isTrappedBy(Consumer<Method> trapper, int index) {
        long[] present = code;
        code = instructions;
        trapper.accept(this);
        boolean trapped = code[index] == Op.TRAP;
        code = present;
        return trapped;
    }

    /** Whether the method has a {@code finally} block. */
    public boolean catchesEverything() {
        return Arrays.stream(handlers).anyMatch(handler -> handler.exceptionClass() == Value.NIL);
    }

    /** Whether a {@code [rest]} parameter collects the method's further arguments. */
    public boolean listsItsArguments() {
        return Arrays.stream(instructions).anyMatch(instruction -> Op.op(instruction) == Op.PUSH_ARGUMENT_LIST);
    }

    public void removeTraps() {
        if (code != instructions) {
            code = instructions;
            withdrawCompiledCode();
        }
    }

    private void withdrawCompiledCode() {
        trapsHaveChanged = entrances != null;
        compiled = null;
        visits = 0;
    }

    /** Takes compiled code that suits the present traps. */
    void use(Entrances suitable) {
        entrances = suitable;
        trapsHaveChanged = false;
        compiled = suitable.wholeCall();
    }
}
