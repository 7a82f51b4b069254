package tadpole.vm.make.dynamic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tadpole.vm.compiler.dynamic.Companion;
import tadpole.vm.compiler.dynamic.DynamicCode;
import tadpole.vm.compiler.symbol.CodeBlock;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.image.ByteWriter;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.intrinsics.reflection.DynamicFunction;
import tadpole.vm.runtime.intrinsics.reflection.FrameDescriptor;
import tadpole.vm.runtime.intrinsics.regex.RexPattern;
import tadpole.vm.runtime.value.Value;

/** Makes a DynamicFunc of compiled code, along with the objects that the code refers to. */
public final class CodeLoader {
    private final Vm vm;
    private final DynamicCode code;
    private final GlobalNames globals;
    private final List<FrameDescriptor> frames;
    private final long source;
    private final Map<String, Long> companions = new HashMap<>();
    private final Map<CodeBlock, Long> functions = new HashMap<>();

    private CodeLoader(Vm vm, DynamicCode code, GlobalNames globals, List<FrameDescriptor> frames, long source) {
        this.vm = vm;
        this.code = code;
        this.globals = globals;
        this.frames = frames;
        this.source = source;
    }

    /**
     * Returns the new object. The globals and frames must offer what the code was compiled with.
     *
     * @param source what {@code getSource} is to return
     */
    public static long load(Vm vm, DynamicCode code, GlobalNames globals, List<FrameDescriptor> frames, long source) {
        return new CodeLoader(vm, code, globals, frames, source).function(code.block());
    }

    private long function(CodeBlock block) {
        Long known = functions.get(block);
        if (known != null) {
            return known;
        }
        ByteWriter bytes = new ByteWriter();
        bytes.bytes(block.bytes());
        List<DynamicFunction.Reference> references = new ArrayList<>();
        for (CodeBlock.Fixup fixup : block.fixups()) {
            long value = valueOf(fixup.target());
            if (fixup.target() instanceof Constant.PropertyRef) {
                bytes.patch16(fixup.offset(), Value.payload(value));
            } else if (Value.isReference(value) && !vm.heap().get(value).isRoot()) {
                references.add(new DynamicFunction.Reference(fixup.offset(), value));
            } else {
                bytes.patch32(fixup.offset(), Value.payload(value));
            }
        }
        long function = vm.heap().add(new DynamicFunction(source, bytes.toByteArray(), references));
        functions.put(block, function);
        return function;
    }

    private long valueOf(Constant target) {
        if (target instanceof Constant.PropertyRef property) {
            return globals.valueOf(property.name());
        } else if (target instanceof Constant.ObjectRef object) {
            return object(object.name());
        } else if (target instanceof Constant.FunctionRef function) {
            return globals.valueOf(function.name());
        } else if (target instanceof Constant.EnumRef enumerator) {
            return globals.valueOf(enumerator.name());
        } else if (target instanceof Constant.Code closure) {
            return function(closure.block());
        } else if (target instanceof Constant.BigNumber number) {
            return vm.heap()
                    .add(new BigNumber(number.value().decimal(), number.value().precision()));
        } else if (target instanceof Constant.Pattern pattern) {
            return vm.heap().add(new RexPattern(vm.newString(pattern.source())));
        }
        throw new IllegalArgumentException("self-contained code cannot refer to " + target);
    }

    private long object(String name) {
        Companion companion = code.companions().get(name);
        return companion == null
                ? globals.valueOf(name)
                : companions.computeIfAbsent(name, unused -> supply(companion));
    }

    private long supply(Companion companion) {
        if (companion instanceof Companion.OneOfState oneOf) {
            TadsObject state = TadsObject.instanceOf(vm, globals.valueOf(Companion.OneOfState.CLASS));
            state.put(Value.payload(globals.valueOf(Companion.OneOfState.NUM_ITEMS)), Value.ofInt(oneOf.numItems()));
            state.put(Value.payload(globals.valueOf(Companion.OneOfState.LIST_ATTRS)), vm.newString(oneOf.listAttrs()));
            return vm.heap().add(state);
        } else if (companion instanceof Companion.StackFrame frame) {
            return frames.get(frame.index()).value();
        }
        Frame.Context context = frames.get(0).frame(vm).context();
        return vm.newList(context.self(), context.targetProperty(), context.targetObject(), context.definingObject());
    }
}
