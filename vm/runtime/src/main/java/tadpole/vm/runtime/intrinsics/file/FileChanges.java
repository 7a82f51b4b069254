package tadpole.vm.runtime.intrinsics.file;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.host.HostFiles;
import tadpole.vm.runtime.intrinsics.file.Sandbox.Use;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The methods that delete and rename files, and make and remove folders. */
final class FileChanges {
    private FileChanges() {}

    @FunctionalInterface
    private interface Change {
        void make(HostFiles files) throws IOException;
    }

    private static long attempt(Vm vm, ErrorCode failure, Change change) {
        try {
            change.make(vm.host().files());
            return Value.NIL;
        } catch (IOException | InvalidPathException e) {
            throw new Fault(failure).explained(String.valueOf(e.getMessage()));
        }
    }

    static long deleteFile(Vm vm, long spec) {
        return attempt(vm, ErrorCode.FILE_NOT_DELETED, files -> files.delete(FileAccess.forWriting(vm, spec)));
    }

    static long renameFile(Vm vm, FileName self, Args args) {
        String target = FileName.nameIn(vm, args.get(0));
        return attempt(
                vm, ErrorCode.FILE_NOT_RENAMED, files -> files.rename(writable(vm, self.name()), writable(vm, target)));
    }

    static long createDirectory(Vm vm, FileName self, Args args) {
        boolean withParents = FileQueries.flag(args, 0);
        return attempt(
                vm, ErrorCode.FILE_NOT_CREATED, files -> files.createFolder(writable(vm, self.name()), withParents));
    }

    static long removeDirectory(Vm vm, FileName self, Args args) {
        boolean withContents = FileQueries.flag(args, 0);
        return attempt(vm, ErrorCode.FILE_NOT_DELETED, files -> {
            Path folder = writable(vm, self.name());
            if (!FileQueries.isFolder(files, folder)) {
                throw new IOException(folder + " is not a folder");
            } else if (withContents) {
                empty(vm, folder);
            }
            files.delete(folder);
        });
    }

    /** Deletes links without following them. Each entry is checked, since a player's choice covers only one name. */
    private static void empty(Vm vm, Path folder) throws IOException {
        HostFiles files = vm.host().files();
        for (String name : files.list(folder)) {
            Path entry = folder.resolve(name);
            if (!Sandbox.of(vm).allows(entry, Use.REMOVE)) {
                throw FileError.SAFETY.fault();
            } else if (FileQueries.isFolder(files, entry)) {
                empty(vm, entry);
            }
            files.delete(entry);
        }
    }

    /** Goes by the name alone: a special file's exemption is for its contents, not for putting something in its place. */
    private static Path writable(Vm vm, String name) throws IOException {
        return FileAccess.resolveName(vm, name, Use.WRITE);
    }
}
