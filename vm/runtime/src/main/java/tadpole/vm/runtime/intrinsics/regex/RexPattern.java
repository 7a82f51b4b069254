package tadpole.vm.runtime.intrinsics.regex;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** A pattern as an object. It is compiled when first used, since a game uses few of its library's patterns. */
public final class RexPattern extends HeapObject {
    public static final ClassDefinition DEFINITION =
            new ClassDefinition(() -> new RexPattern(Value.NIL), RexPattern::construct, RexPattern::methods);

    private long source;
    private @Nullable Regex regex;

    /** {@code source} is a string value. */
    public RexPattern(long source) {
        super(IntrinsicClass.REX_PATTERN);
        this.source = source;
    }

    private static long construct(Vm vm, Args args) {
        Arity.exactly(1).check("new RexPattern", args.count());
        if (!Value.isString(args.get(0))) {
            throw new Fault(ErrorCode.NOT_A_STRING).explained("a RexPattern is made from a string");
        }
        return vm.heap().add(new RexPattern(args.get(0)));
    }

    private static MethodTable methods() {
        return MethodTable.builder(RexPattern.class)
                .add(0, "getPatternString", Arity.NONE, (vm, self, args) -> self.source)
                .build();
    }

    /** The string value that the pattern was made from. */
    public long source() {
        return source;
    }

    Regex regex(Vm vm) {
        if (regex == null) {
            regex = Searches.of(vm).compile(vm.string(source));
        }
        return regex;
    }

    @Override
    public String toText(Vm vm) {
        return vm.string(source);
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(source);
    }

    @Override
    public void revertTo(HeapObject saved) {
        source = ((RexPattern) saved).source;
        regex = ((RexPattern) saved).regex;
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        source = in.value();
        regex = null;
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        out.value(source);
    }
}
