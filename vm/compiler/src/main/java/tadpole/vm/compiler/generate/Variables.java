package tadpole.vm.compiler.generate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.image.DebugTable;
import tadpole.vm.image.Opcode;

/**
 * Where one routine keeps its variables, and what it takes from the routine around it.
 *
 * <p>A call's captured variables live in one Vector, its context. A closure that captures anything is an AnonFuncPtr
 * that holds its code, then self or the whole method context if it needs that, then each context that it uses.
 */
final class Variables {
    /** The operands of PUSHCTXELE. */
    static final int TARGET_PROPERTY = 1;

    static final int TARGET_OBJECT = 2;
    static final int DEFINING_OBJECT = 3;
    static final int INVOKEE = 4;

    private final Environment environment;
    private final MethodWriter method;
    private final Assembler code;
    private final Routine.Self self;
    private final @Nullable Variables outer;
    private final int nesting;
    private final List<Context> contexts = new ArrayList<>();
    private final Deque<List<Local>> scopes = new ArrayDeque<>();
    private final Set<Local> borrowed = new LinkedHashSet<>();
    private int slotCount;
    private int contextSize;
    private boolean needsSelf;
    private boolean needsMethodContext;

    /** The local that holds the context of the routine at a nesting level. */
    private record Context(int nesting, int slot) {}

    Variables(Environment environment, MethodWriter method, Routine.Self self, @Nullable Variables outer) {
        this.environment = environment;
        this.method = method;
        this.self = self;
        this.outer = outer;
        code = method.body;
        nesting = outer == null ? 0 : outer.nesting + 1;
    }

    int slotCount() {
        return slotCount;
    }

    int newSlot() {
        return slotCount++;
    }

    void enterScope(List<Local> declared) {
        List<DebugTable.Variable> described = new ArrayList<>(declared.size());
        for (Local local : declared) {
            local.warnIfIdle(environment.diagnostics());
            if (local.captured) {
                local.contextIndex = ++contextSize;
            } else if (!local.parameter) {
                local.slot = newSlot();
            }
            int slot = local.captured ? contextSlot(nesting) : local.slot;
            described.add(new DebugTable.Variable(local.name, slot, local.parameter, local.contextIndex));
        }
        if (scopes.isEmpty() || !declared.isEmpty()) {
            method.debug.enterScope(code.offset(), described);
        }
        scopes.push(declared);
    }

    void leaveScope() {
        if (!scopes.pop().isEmpty() || scopes.isEmpty()) {
            method.debug.leaveScope(code.offset());
        }
    }

    List<String> visibleNames() {
        List<String> names = outer == null ? new ArrayList<>() : outer.visibleNames();
        for (List<Local> scope : scopes) {
            for (Local local : scope) {
                names.add(local.name);
            }
        }
        return names;
    }

    /** The local slot that holds the variable itself, or -1 if it is kept elsewhere. */
    static int plainSlot(@Nullable Local local) {
        return local == null || local.captured || local.parameter ? -1 : local.slot;
    }

    void load(Local local) {
        if (local.captured) {
            code.getElementOfLocal(contextOf(local), local.contextIndex);
        } else if (local.parameter) {
            code.getArgument(local.slot);
        } else {
            code.getLocal(local.slot);
        }
    }

    void store(Local local) {
        if (local.captured) {
            code.setElementOfLocal(contextOf(local), local.contextIndex);
        } else if (local.parameter) {
            code.op(Opcode.SETARG1, Opcode.SETARG2, local.slot);
        } else {
            code.setLocal(local.slot);
        }
    }

    private int contextOf(Local local) {
        int slot = contextSlot(local.nesting);
        if (local.nesting != nesting && borrowed.add(local)) {
            method.debug.addCaptured(new DebugTable.Variable(local.name, slot, false, local.contextIndex));
        }
        return slot;
    }

    private int contextSlot(int level) {
        for (Context context : contexts) {
            if (context.nesting() == level) {
                return context.slot();
            }
        }
        contexts.add(new Context(level, newSlot()));
        return slotCount - 1;
    }

    boolean hasSelf() {
        return self == Routine.Self.BORROWED ? outer == null || outer.hasSelf() : self == Routine.Self.OWN;
    }

    /** Notes that the code uses self if there is one, as displaying a string does. */
    void preferSelf() {
        needsSelf |= hasSelf();
    }

    /** Notes that the code cannot do without self. */
    void requireSelf(String user, SourceRange range) {
        if (hasSelf()) {
            needsSelf = true;
        } else {
            environment.diagnostics().error(range, "'" + user + "' can be used only in a method");
        }
    }

    /** Notes that the code needs targetprop, targetobj and definingobj as well as self. */
    void requireMethodContext(String user, SourceRange range) {
        requireSelf(user, range);
        needsMethodContext = needsSelf;
    }

    private boolean borrowsSelf() {
        return self == Routine.Self.BORROWED && needsSelf;
    }

    /** Has the outer routine push what this closure captures, last first. Returns how many values that is. */
    int supplyCaptures() {
        Variables supplier = Objects.requireNonNull(outer);
        for (Local local : borrowed) {
            supplier.contextOf(local); // So that a debugger finds it in every function that it passes through.
        }
        int count = 0;
        for (int i = contexts.size() - 1; i >= 0; i--) {
            if (contexts.get(i).nesting() != nesting) {
                supplier.code.getLocal(supplier.contextSlot(contexts.get(i).nesting()));
                count++;
            }
        }
        if (borrowsSelf()) {
            supplier.needsSelf = true;
            supplier.needsMethodContext |= needsMethodContext;
            supplier.code.op(needsMethodContext ? Opcode.STORECTX : Opcode.PUSHSELF);
            count++;
        }
        return count;
    }

    void writePrologue() {
        Assembler prologue = method.prologue;
        int position = 2;
        if (outer == null) {
            loadOuterFrameContext(prologue);
        } else if (borrowsSelf()) {
            prologue.op(Opcode.PUSHCTXELE).int8(INVOKEE).index(position++);
            prologue.op(needsMethodContext ? Opcode.LOADCTX : Opcode.SETSELF);
        }
        for (Context context : contexts) {
            if (context.nesting() == nesting) {
                prologue.pushInt(contextSize);
                prologue.op(Opcode.DUP).construct(environment.globals().classIndex("vector"), 2);
                prologue.setLocalFromR0(context.slot());
            } else {
                prologue.op(Opcode.PUSHCTXELE).int8(INVOKEE).index(position++);
                prologue.setLocal(context.slot());
            }
        }
    }

    private void loadOuterFrameContext(Assembler prologue) {
        OuterFrames frames = environment.frames();
        Constant context = frames != null && borrowsSelf() ? frames.methodContext() : null;
        if (context != null) {
            prologue.op(Opcode.PUSHOBJ).reference(context).op(Opcode.LOADCTX);
        }
    }
}
