package tadpole.vm.runtime.intrinsics.console;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.host.HostFiles;
import tadpole.vm.runtime.intrinsics.bytes.CharacterSets;
import tadpole.vm.runtime.intrinsics.file.FileAccess;

/**
 * A text file that the console adds to. A failure to write goes to the debug log, since it must not end the game.
 *
 * @param spec how the program named the file, or nil
 */
record OutputFile(Vm vm, Path path, int handle, Charset charset, long spec) {
    static OutputFile create(Vm vm, Path path, Charset charset, long spec) throws IOException {
        return new OutputFile(vm, path, vm.host().files().open(path, HostFiles.Opening.REPLACE), charset, spec);
    }

    static OutputFile create(Vm vm, long spec, Charset charset) throws IOException {
        return create(vm, FileAccess.forWriting(vm, spec), charset, spec);
    }

    void write(String text) {
        try {
            if (!text.isEmpty()) {
                vm.host().files().append(handle, CharacterSets.encode(text, charset));
            }
        } catch (IOException e) {
            report(e);
        }
    }

    void flush() {
        try {
            vm.host().files().flush(handle);
        } catch (IOException e) {
            report(e);
        }
    }

    /** Closes the file at the program's request, and tells the object that named it. */
    void close() {
        release();
        FileAccess.notifyClosed(vm, spec);
    }

    /** Closes the file without running any of the program. */
    void release() {
        try {
            vm.host().files().close(handle);
        } catch (IOException e) {
            report(e);
        }
    }

    private void report(IOException failure) {
        vm.host().debugLog("cannot write " + path + ": " + failure.getMessage());
    }
}
