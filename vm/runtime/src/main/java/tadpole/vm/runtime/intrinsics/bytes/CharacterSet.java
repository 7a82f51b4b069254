package tadpole.vm.runtime.intrinsics.bytes;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.ExportedFault;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** A character set by name. An unknown name is an error only when the set is used, so that any save can be restored. */
public final class CharacterSet extends HeapObject {
    public static final ClassDefinition DEFINITION =
            new ClassDefinition(() -> new CharacterSet(""), CharacterSet::construct, () -> Methods.TABLE);

    private String name;
    private @Nullable Charset charset;

    private CharacterSet(String name) {
        super(IntrinsicClass.CHARACTER_SET);
        this.name = name;
        charset = CharacterSets.named(name);
    }

    private static long construct(Vm vm, Args args) {
        Arity.exactly(1).check("new CharacterSet", args.count());
        if (!Value.isString(args.get(0))) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("a character set's name is a string");
        }
        return vm.heap().add(new CharacterSet(args.string(0)));
    }

    /** The object for an argument that is a CharacterSet, the name of one, or nil for the default. */
    public static CharacterSet from(Vm vm, long value) {
        CharacterSet set = vm.objectAs(value, CharacterSet.class);
        if (set != null) {
            return set;
        } else if (value != Value.NIL && !Value.isString(value)) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("a character set is a CharacterSet or a name");
        }
        set = new CharacterSet(value == Value.NIL ? vm.options().characterSet : vm.string(value));
        vm.heap().add(set);
        return set;
    }

    /** Raises the program's UnknownCharSetException if the name is unknown. */
    public Charset charset() {
        if (charset == null) {
            throw new ExportedFault("CharacterSet.UnknownCharSetException", "unknown character set");
        }
        return charset;
    }

    private long canEncode(Vm vm, long characters, boolean exactly) {
        Charset known = charset();
        if (Value.isString(characters)) {
            return Value.ofBoolean(CharacterSets.canEncode(vm.string(characters), known, exactly));
        } else if (!Value.isInt(characters)) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE);
        }
        int code = Value.payload(characters);
        return Value.ofBoolean(
                Character.isBmpCodePoint(code) && CharacterSets.canEncode(Character.toString(code), known, exactly));
    }

    @Override
    public boolean isEqualTo(Vm vm, long other, int depth) {
        CharacterSet set = vm.objectAs(other, CharacterSet.class);
        return set != null && name.equalsIgnoreCase(set.name);
    }

    @Override
    public int hash(Vm vm, int depth) {
        return name.chars().map(Character::toLowerCase).sum();
    }

    @Override
    public void revertTo(HeapObject saved) {
        name = ((CharacterSet) saved).name;
        charset = ((CharacterSet) saved).charset;
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        revertTo(new CharacterSet(in.text()));
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        out.text(name);
    }

    private static final class Methods {
        private static final Arity ONE = Arity.exactly(1);

        static final MethodTable TABLE = MethodTable.builder(CharacterSet.class)
                .add(0, "getName", Arity.NONE, (vm, self, args) -> vm.newString(self.name))
                .add(1, "isMappingKnown", Arity.NONE, (vm, self, args) -> Value.ofBoolean(self.charset != null))
                .add(2, "isMappable", ONE, (vm, self, args) -> self.canEncode(vm, args.get(0), false))
                .add(3, "isRoundTripMappable", ONE, (vm, self, args) -> self.canEncode(vm, args.get(0), true))
                .build();
    }
}
