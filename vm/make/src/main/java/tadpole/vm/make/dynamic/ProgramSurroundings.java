package tadpole.vm.make.dynamic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.dynamic.Surroundings;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.image.DebugTable;
import tadpole.vm.image.Macro;
import tadpole.vm.image.MethodBody;
import tadpole.vm.runtime.core.BoundClass;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.object.ClassObject;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** Describes a running program to the compiler. What a name means is inferred from its value. */
public final class ProgramSurroundings implements Surroundings {
    private final Vm vm;
    private final GlobalNames globals;
    private final Map<String, Integer> frameByVariable = new HashMap<>();
    private int frameCount;
    private boolean hasSelf;

    public ProgramSurroundings(Vm vm, GlobalNames globals) {
        this.vm = vm;
        this.globals = globals;
    }

    /** Lets the code use some of a frame's variables, unless an earlier frame's hide them. */
    public void addFrame(Frame frame, List<DebugTable.Variable> variables) {
        if (frameCount == 0) {
            hasSelf = frame.context().self() != Value.NIL;
        }
        for (DebugTable.Variable variable : variables) {
            frameByVariable.putIfAbsent(variable.name(), frameCount);
        }
        frameCount++;
    }

    @Override
    public @Nullable Symbol symbol(String name) {
        long value = globals.valueOf(name);
        return switch (Value.tag(value)) {
            case Value.PROPERTY -> new Symbol.Property(name, SourcePosition.NOWHERE, false);
            case Value.ENUM -> new Symbol.Enumerator(name, SourcePosition.NOWHERE, false);
            case Value.FUNCTION -> function(name, Value.payload(value));
            case Value.BUILTIN -> builtin(name, Value.payload(value));
            case Value.OBJECT -> object(name, vm.heap().withId(Value.payload(value)));
            default -> null;
        };
    }

    private Symbol function(String name, int address) {
        MethodBody body = vm.program().image().methodAt(address);
        return new Symbol.Function(
                name,
                SourcePosition.NOWHERE,
                body.requiredParameters(),
                body.optionalParameters(),
                body.varargs(),
                false);
    }

    /** A value does not tell its arity, so the VM is left to check the call. */
    private static Symbol builtin(String name, int setAndIndex) {
        return new Symbol.Builtin(
                name, SourcePosition.NOWHERE, setAndIndex >>> 16, setAndIndex & 0xFFFF, 0, 0, true, true);
    }

    private Symbol object(String name, @Nullable HeapObject object) {
        BoundClass represented = object instanceof ClassObject classObject ? classObject.represented() : null;
        if (represented != null) {
            return new Symbol.IntrinsicClass(
                    name, SourcePosition.NOWHERE, vm.program().indexOf(represented.type()));
        }
        boolean isClass = object instanceof TadsObject tadsObject && tadsObject.isClass();
        return new Symbol.StaticObject(
                name,
                SourcePosition.NOWHERE,
                isClass ? Symbol.StaticObject.Kind.CLASS : Symbol.StaticObject.Kind.PLAIN);
    }

    @Override
    public Collection<String> names() {
        List<String> names = new ArrayList<>(new TreeSet<>(frameByVariable.keySet()));
        names.addAll(globals.names());
        return names;
    }

    @Override
    public int classIndex(String identifier) {
        IntrinsicClass type = IntrinsicClass.identifiedBy(identifier);
        return type == null ? -1 : vm.program().indexOf(type);
    }

    @Override
    public @Nullable Macro macro(String name) {
        return globals.macro(name);
    }

    @Override
    public int frameWith(String variable) {
        return frameByVariable.getOrDefault(variable, -1);
    }

    @Override
    public boolean hasFrames() {
        return frameCount > 0;
    }

    @Override
    public boolean hasSelf() {
        return hasSelf;
    }
}
