package tadpole.vm.runtime.core.interpreter;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.DebugTable;
import tadpole.vm.image.MethodBody;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.code.DecodedMethod;
import tadpole.vm.runtime.code.Op;

/** A {@link DecodedMethod} as one VM runs it: with that VM's traps, its count of visits and its compiled code. */
public final class Method {

    /** What runs: {@link #instructions}, or a copy of them with traps. */
    long[] code;

    final DecodedMethod decoded;

    // The decoded method's, kept at hand for calls.
    final long[] instructions;
    final DecodedMethod.Handler[] handlers;
    final int leastArguments;
    final int mostArguments;
    final int localCount;
    final int stackSize;

    /** How often the interpreter has taken up the method, for want of compiled code, since a trap last fired. */
    int visits;

    /** Compiling need not be considered before so many visits. */
    long nextReview;

    @Nullable
    CompiledRegions regions;

    /** Whether the {@link #regions} may have been compiled for other traps than the method has now. */
    boolean trapsHaveChanged;

    /** The code for a whole call, if there is any that suits the traps. */
    @Nullable
    CompiledCode compiled;

    private long @Nullable [] everyStatementTrapped;

    public Method(DecodedMethod decoded) {
        this.decoded = decoded;
        instructions = decoded.instructions;
        handlers = decoded.handlers;
        code = instructions;
        Arity arity = decoded.arity();
        leastArguments = arity.required();
        mostArguments = arity.varargs() ? Integer.MAX_VALUE : arity.required() + arity.optional();
        localCount = decoded.localCount();
        MethodBody body = decoded.body();
        stackSize = body == null ? 0 : localCount + body.stackSize();
    }

    public DecodedMethod decoded() {
        return decoded;
    }

    /** The code pool address, or -1 for code that is not in the image. */
    public int address() {
        return decoded.address();
    }

    public Arity arity() {
        return decoded.arity();
    }

    public int localCount() {
        return localCount;
    }

    /** Null for the code of a native task. */
    public @Nullable MethodBody body() {
        return decoded.body();
    }

    public DebugTable debugTable() {
        return decoded.debugTable();
    }

    /** Calls the debug hook before the instruction at an offset, if that can ever run. */
    public void addTrap(int offset) {
        if (decoded.canReach(offset)) {
            trapInstruction(decoded.indexOf(offset));
        }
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

    public void removeTraps() {
        if (code != instructions) {
            code = instructions;
            withdrawCompiledCode();
        }
    }

    private void withdrawCompiledCode() {
        trapsHaveChanged = regions != null;
        compiled = null;
        visits = 0;
    }

    /** Takes compiled code that suits the present traps. */
    void use(CompiledRegions suitable) {
        regions = suitable;
        trapsHaveChanged = false;
        compiled = suitable.wholeCall();
    }
}
