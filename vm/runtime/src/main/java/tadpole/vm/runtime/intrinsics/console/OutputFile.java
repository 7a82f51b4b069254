package tadpole.vm.runtime.intrinsics.console;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.host.HostFiles;
import tadpole.vm.runtime.intrinsics.bytes.CharacterSets;
import tadpole.vm.runtime.intrinsics.file.FileAccess;
import tadpole.vm.runtime.value.Value;

/**
 * A text file that the console adds to. The host hears of a failure to write, since it must not end the game.
 *
 * @param spec how the program named the file, or nil
 */
record OutputFile(Path path, int handle, Charset charset, long spec) {
    static OutputFile create(Vm vm, long spec, Charset charset) throws IOException {
        Path path = FileAccess.forWriting(vm, spec);
        return new OutputFile(path, vm.host().files().open(path, HostFiles.Opening.REPLACE), charset, spec);
    }

    /** An earlier file of this name is kept if the disk has no room even for the opening text. */
    static OutputFile startWith(String opening, Vm vm, Path path, Charset charset) throws IOException {
        HostFiles files = vm.host().files();
        byte[] bytes = CharacterSets.encode(opening, charset);
        int handle;
        try {
            files.writeAtomically(path, bytes);
            handle = files.open(path, HostFiles.Opening.UPDATE);
        } catch (AccessDeniedException folderIsReadOnly) {
            handle = files.open(path, HostFiles.Opening.REPLACE);
            files.append(handle, bytes);
        }
        return new OutputFile(path, handle, charset, Value.NIL);
    }

    void write(Vm vm, String text) {
        try {
            if (!text.isEmpty()) {
                vm.host().files().append(handle, CharacterSets.encode(text, charset));
            }
        } catch (IOException e) {
            report(vm, e);
        }
    }

    void flush(Vm vm) {
        try {
            vm.host().files().flush(handle);
        } catch (IOException e) {
            report(vm, e);
        }
    }

    /** Closes the file at the program's request, and tells the object that named it. */
    void close(Vm vm) {
        release(vm);
        FileAccess.notifyClosed(vm, spec);
    }

    /** Closes the file without running any of the program. */
    void release(Vm vm) {
        try {
            vm.host().files().close(handle);
        } catch (IOException e) {
            report(vm, e);
        }
    }

    private void report(Vm vm, IOException failure) {
        vm.host().writeFailed(FileErrors.cannotWrite(path, failure));
    }
}
