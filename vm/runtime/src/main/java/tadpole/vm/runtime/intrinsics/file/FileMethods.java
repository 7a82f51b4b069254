package tadpole.vm.runtime.intrinsics.file;

import static tadpole.vm.runtime.intrinsics.file.FileObject.DATA;
import static tadpole.vm.runtime.intrinsics.file.FileObject.RAW;
import static tadpole.vm.runtime.intrinsics.file.FileObject.TEXT;
import static tadpole.vm.runtime.intrinsics.file.FileQueries.sizeValue;

import java.security.MessageDigest;
import java.util.Arrays;
import java.util.function.Consumer;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.core.data.Conversions;
import tadpole.vm.runtime.intrinsics.bytes.ByteArray;
import tadpole.vm.runtime.intrinsics.bytes.Bytes;
import tadpole.vm.runtime.intrinsics.bytes.Packer;
import tadpole.vm.runtime.intrinsics.bytes.Unpacker;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The methods of File. */
final class FileMethods {
    private static final Arity ONE = Arity.exactly(1);
    private static final int CHUNK_SIZE = 1 << 16;

    static final MethodTable TABLE = MethodTable.builder(FileObject.class)
            .addStatic(0, "openTextFile", Arity.between(2, 3), (vm, args) -> Opener.openFile(vm, args, TEXT))
            .addStatic(1, "openDataFile", Arity.exactly(2), (vm, args) -> Opener.openFile(vm, args, DATA))
            .addStatic(2, "openRawFile", Arity.exactly(2), (vm, args) -> Opener.openFile(vm, args, RAW))
            .add(3, "getCharacterSet", Arity.NONE, (vm, self, args) -> self.characterSet())
            .add(4, "setCharacterSet", ONE, FileMethods::setCharacterSet)
            .add(5, "closeFile", Arity.NONE, FileMethods::closeFile)
            .add(6, "readFile", Arity.NONE, FileMethods::readFile)
            .add(7, "writeFile", ONE, FileMethods::writeFile)
            .add(8, "readBytes", Arity.between(1, 3), FileMethods::readBytes)
            .add(9, "writeBytes", Arity.between(1, 3), FileMethods::writeBytes)
            .add(
                    10,
                    "getPos",
                    Arity.NONE,
                    (vm, self, args) -> sizeValue(vm, self.cursor(vm).position()))
            .add(11, "setPos", ONE, (vm, self, args) -> seek(vm, self, args.integer(0)))
            .add(
                    12,
                    "setPosEnd",
                    Arity.NONE,
                    (vm, self, args) -> seek(vm, self, self.cursor(vm).size()))
            .addStatic(13, "openTextResource", Arity.between(1, 2), (vm, args) -> Opener.openResource(vm, args, TEXT))
            .addStatic(14, "openRawResource", ONE, (vm, args) -> Opener.openResource(vm, args, RAW))
            .add(
                    15,
                    "getFileSize",
                    Arity.NONE,
                    (vm, self, args) -> sizeValue(vm, self.cursor(vm).size()))
            .add(16, "getFileMode", Arity.NONE, FileMethods::getFileMode)
            .addStatic(17, "getRootName", ONE, FileMethods::getRootName)
            .addStatic(18, "deleteFile", ONE, (vm, args) -> FileChanges.deleteFile(vm, args.get(0)))
            .add(19, "setFileMode", Arity.between(1, 2), FileMethods::setFileMode)
            .add(20, "packBytes", Arity.atLeast(1), FileMethods::packBytes)
            .add(21, "unpackBytes", ONE, (vm, self, args) -> Unpacker.unpack(vm, self.reader(vm, true), args.string(0)))
            .add(22, "sha256", Arity.between(0, 1), (vm, self, args) -> digest(vm, self, args, "SHA-256"))
            .add(23, "digestMD5", Arity.between(0, 1), (vm, self, args) -> digest(vm, self, args, "MD5"))
            .build();

    private FileMethods() {}

    private static long setCharacterSet(Vm vm, FileObject self, Args args) {
        self.setMode(vm, self.mode(), Opener.characterSetFor(vm, TEXT, args.get(0)));
        return Value.NIL;
    }

    private static long getFileMode(Vm vm, FileObject self, Args args) {
        self.requireOpen();
        return Value.ofInt(self.mode());
    }

    private static long setFileMode(Vm vm, FileObject self, Args args) {
        self.requireOpen();
        int mode = args.integer(0);
        if (mode < TEXT || mode > RAW) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained(mode + " is not a FileMode value");
        }
        self.setMode(vm, mode, Opener.characterSetFor(vm, mode, args.get(1)));
        return Value.NIL;
    }

    private static long closeFile(Vm vm, FileObject self, Args args) {
        self.close(vm);
        return Value.NIL;
    }

    private static long seek(Vm vm, FileObject self, long position) {
        self.seek(vm, position);
        return Value.NIL;
    }

    private static long getRootName(Vm vm, Args args) {
        return vm.newString(LocalNames.HERE.baseName(FileName.nameIn(vm, args.get(0))));
    }

    private static long readFile(Vm vm, FileObject self, Args args) {
        if (self.mode() == DATA) {
            return DataFormat.read(vm, self.reader(vm, false));
        }
        String line = self.readLine(vm);
        return line == null ? Value.NIL : vm.newString(line);
    }

    private static long writeFile(Vm vm, FileObject self, Args args) {
        FileCursor out = self.writer(vm, false);
        if (self.mode() == DATA) {
            DataFormat.write(vm, out, args.get(0));
        } else {
            self.writeText(vm, Conversions.toExplicitText(vm, args.get(0)));
        }
        return Value.NIL;
    }

    private static int offsetIn(ByteArray array, int index) {
        if (index < 1) {
            throw Fault.indexOutOfRange(index, array.bytes().length);
        }
        return Math.min(index - 1, array.bytes().length);
    }

    private static long readBytes(Vm vm, FileObject self, Args args) {
        FileCursor in = self.reader(vm, true);
        ByteArray target = args.object(0, ByteArray.class);
        int offset = offsetIn(target, args.integer(1, 1));
        byte[] bytes = in.read(target.available(offset, args.integer(2, -1)));
        System.arraycopy(bytes, 0, target.bytesToChange(vm), offset, bytes.length);
        return Value.ofInt(bytes.length);
    }

    private static long writeBytes(Vm vm, FileObject self, Args args) {
        FileCursor out = self.writer(vm, true);
        FileObject file = vm.objectAs(args.get(0), FileObject.class);
        if (file != null) {
            FileCursor in = file.reader(vm, true);
            in.seek(args.has(1) ? args.integer(1) : in.position());
            transfer(in, args.integer(2, -1), out::write);
        } else {
            ByteArray source = args.object(0, ByteArray.class);
            int offset = offsetIn(source, args.integer(1, 1));
            int count = source.available(offset, args.integer(2, -1));
            out.write(Arrays.copyOfRange(source.bytes(), offset, offset + count));
        }
        return Value.NIL;
    }

    /** A negative count is the rest of the file, as it is now: the receiver may be adding to the same one. */
    private static void transfer(FileCursor in, int count, Consumer<byte[]> receiver) {
        long rest = in.size() - in.position();
        for (long left = count < 0 ? rest : Math.min(count, rest); left > 0; left -= CHUNK_SIZE) {
            receiver.accept(in.read((int) Math.min(left, CHUNK_SIZE)));
        }
    }

    private static long packBytes(Vm vm, FileObject self, Args args) {
        return Value.ofInt(Packer.pack(vm, self.writer(vm, true), args.string(0), args.from(1)));
    }

    private static long digest(Vm vm, FileObject self, Args args, String algorithm) {
        MessageDigest digester = Bytes.digester(algorithm);
        transfer(self.reader(vm, true), args.has(0) ? BigNumber.rounded(vm, args.get(0)) : -1, digester::update);
        return vm.newString(Bytes.digestText(digester));
    }
}
