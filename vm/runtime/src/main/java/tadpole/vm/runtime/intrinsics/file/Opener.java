package tadpole.vm.runtime.intrinsics.file;

import java.io.IOException;
import java.nio.file.Path;
import tadpole.vm.image.Extent;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.host.HostFiles.Opening;
import tadpole.vm.runtime.intrinsics.bytes.CharacterSet;
import tadpole.vm.runtime.intrinsics.file.Sandbox.Use;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The static methods of File that open a file or a resource. */
final class Opener {
    private Opener() {}

    static long openFile(Vm vm, Args args, int mode) {
        long spec = args.get(0);
        int access = BigNumber.rounded(vm, args.get(1));
        long characterSet = characterSetFor(vm, mode, args.get(2));
        OpenFile opened =
                switch (access) {
                    case FileObject.READ -> open(vm, spec, Opening.READ, FileError.NOT_FOUND, Use.READ);
                    case FileObject.WRITE -> open(vm, spec, Opening.REPLACE, FileError.CREATION, Use.WRITE);
                    case FileObject.READ_WRITE_KEEP ->
                        open(vm, spec, Opening.UPDATE, FileError.OPEN, Use.READ, Use.WRITE);
                    // There is nothing to read but what the game writes.
                    case FileObject.READ_WRITE_TRUNCATE -> open(vm, spec, Opening.REPLACE, FileError.OPEN, Use.WRITE);
                    default ->
                        throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED)
                                .explained(access + " is not a FileAccess value");
                };
        return FileObject.create(vm, opened, spec, access, mode, characterSet);
    }

    private static OpenFile open(Vm vm, long spec, Opening opening, FileError failure, Use... uses) {
        try {
            Path file = FileAccess.resolve(vm, spec, uses);
            return OpenFile.ofFile(vm, file, vm.host().files().open(file, opening));
        } catch (IOException e) {
            throw failure.fault();
        }
    }

    static long openResource(Vm vm, Args args, int mode) {
        long characterSet = characterSetFor(vm, mode, args.get(1));
        FileName fileName = vm.objectAs(args.get(0), FileName.class);
        String name = fileName != null ? LocalNames.HERE.toUniversal(fileName.name()) : args.string(0);
        Extent contents = Resources.open(vm, name);
        if (contents == null) {
            throw FileError.NOT_FOUND.fault();
        }
        OpenFile opened = OpenFile.ofResource(contents);
        return FileObject.create(vm, opened, Value.NIL, FileObject.READ, mode, characterSet);
    }

    static long characterSetFor(Vm vm, int mode, long argument) {
        return mode == FileObject.TEXT ? CharacterSet.from(vm, argument).value() : Value.NIL;
    }
}
