package tadpole.vm.runtime.intrinsics.file;

import java.io.IOException;
import java.nio.file.Path;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.host.HostFiles;
import tadpole.vm.runtime.intrinsics.file.Sandbox.Use;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/**
 * Turns a program's way of naming a file into a path that it may use. A file spec is a string, a FileName, a
 * TemporaryFile, a special file's number, or an object whose {@code getFilename} gives one of those.
 *
 * <p>A forbidden file raises the program's FileSafetyException. An {@link IOException} means that the name leads
 * nowhere, and is to be reported like a failure to open the file.
 */
public final class FileAccess {
    private FileAccess() {}

    public static Path forReading(Vm vm, long spec) throws IOException {
        return resolve(vm, spec, Use.READ);
    }

    public static Path forWriting(Vm vm, long spec) throws IOException {
        return resolve(vm, spec, Use.WRITE);
    }

    /** Calls a file spec object's {@code closeFile}, if it has one. Takes any file spec. */
    public static void notifyClosed(Vm vm, long spec) {
        int closeFile = vm.program().exportedProperty("FileSpec.closeFile");
        if (closeFile != 0 && vm.objectAs(spec, TadsObject.class) != null) {
            vm.callMethodNow(spec, closeFile);
        }
    }

    /**
     * Exempts a file that the player chose from file safety, for reading or for writing. A name from a script that the
     * game itself started is not the player's choice.
     */
    public static void allowChosen(Vm vm, String name, boolean forWriting) throws IOException {
        Sandbox sandbox = Sandbox.of(vm);
        sandbox.grant(sandbox.locate(name), forWriting ? Use.WRITE : Use.READ);
    }

    /** A FileName, or a string for a program from before that class. */
    public static long newFileName(Vm vm, String name) {
        return vm.program().indexOf(IntrinsicClass.FILE_NAME) < 0 ? vm.newString(name) : FileName.create(vm, name);
    }

    /** Where relative file names start. */
    public static Path workingFolder(Vm vm) {
        return Sandbox.of(vm).workingFolder();
    }

    /** The file must be allowed for all of the uses. */
    static Path resolve(Vm vm, long spec, Use... uses) throws IOException {
        long plain = unwrap(vm, spec);
        TemporaryFile temporary = vm.objectAs(plain, TemporaryFile.class);
        FileName fileName = vm.objectAs(plain, FileName.class);
        if (temporary != null) {
            return temporary.path();
        } else if (Value.isInt(plain)) {
            return specialFile(vm, Value.payload(plain), uses);
        } else if (fileName != null && fileName.specialId() != 0) {
            return specialFile(vm, fileName.specialId(), uses);
        } else if (fileName == null && !Value.isString(plain)) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("the value does not name a file");
        }
        return resolveName(vm, FileName.nameIn(vm, plain), uses);
    }

    static Path resolveName(Vm vm, String name, Use... uses) throws IOException {
        Sandbox sandbox = Sandbox.of(vm);
        Path file = sandbox.locate(name);
        for (Use use : uses) {
            if (!sandbox.allows(file, use)) {
                throw FileError.SAFETY.fault();
            }
        }
        return file;
    }

    private static long unwrap(Vm vm, long spec) {
        int getFilename = vm.program().exportedProperty("FileSpec.getFilename");
        return getFilename != 0 && vm.objectAs(spec, TadsObject.class) != null
                ? vm.callMethodNow(spec, getFilename)
                : spec;
    }

    private static Path specialFile(Vm vm, int id, Use... uses) throws IOException {
        HostFiles files = vm.host().files();
        Path file = specialPath(vm, id);
        for (Use use : uses) {
            if (use == Use.WRITE && files.status(files.settingsFolder(), true) == null) {
                files.createFolder(files.settingsFolder(), true);
            }
        }
        return file;
    }

    static Path specialPath(Vm vm, int id) {
        String name =
                switch (id) {
                    case 1 -> "settings.txt";
                    case 2 -> "webprefs.txt";
                    default ->
                        throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("there is no special file " + id);
                };
        return vm.host().files().settingsFolder().resolve(name);
    }
}
