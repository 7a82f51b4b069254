package tadpole.vm.runtime.intrinsics.bytes;

import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.StringObject;

/** The methods of String that turn it into bytes, or treat its characters as bytes. */
public final class StringBytes {
    private StringBytes() {}

    public static void addTo(MethodTable.Builder<StringObject> methods) {
        methods.add(9, "mapToByteArray", Arity.between(0, 1), StringBytes::mapToByteArray);
        methods.addStatic(19, "packBytes", Arity.atLeast(1), StringBytes::packBytes);
        methods.add(20, "unpackBytes", Arity.exactly(1), StringBytes::unpackBytes);
    }

    private static long mapToByteArray(Vm vm, StringObject self, Args args) {
        return ByteArray.ofText(vm, self.text(), args.get(0));
    }

    private static long packBytes(Vm vm, Args args) {
        return vm.newString(Bytes.asCharacterCodes(Packer.toBytes(vm, args.string(0), args.from(1))));
    }

    private static long unpackBytes(Vm vm, StringObject self, Args args) {
        return Unpacker.unpack(vm, new CharacterStream(self.text()), args.string(0));
    }

    /** A character that is too wide for a byte is an error only if it is read. */
    private static final class CharacterStream extends MemoryStream {
        private final String text;

        CharacterStream(String text) {
            super(new byte[text.length()], 0);
            this.text = text;
        }

        @Override
        public byte[] read(int count) {
            int start = (int) position();
            seek((long) start + count);
            return Bytes.ofCharacterCodes(text.substring(start, (int) position()));
        }
    }
}
