package tadpole.vm.runtime.intrinsics.file;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.SingleCall;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.host.FileStatus;
import tadpole.vm.runtime.host.HostFiles;
import tadpole.vm.runtime.intrinsics.file.Sandbox.Use;
import tadpole.vm.runtime.intrinsics.time.DateObject;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The methods of FileName that describe files and list folders. */
final class FileQueries {
    private static final int SELF_LINK = 0x80;
    private static final int PARENT_LINK = 0x100;
    private static final int HIDDEN = 1;
    private static final int READABLE = 4;
    private static final int WRITABLE = 8;

    private FileQueries() {}

    /** An optional argument that is true or nil. */
    static boolean flag(Args args, int index) {
        long value = args.get(index);
        if (value != Value.NIL && value != Value.TRUE && !Value.isInt(value)) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("the argument is true or nil");
        }
        return Value.isTruthy(value);
    }

    static long sizeValue(Vm vm, long size) {
        return size == (int) size ? Value.ofInt((int) size) : BigNumber.promote(vm, size);
    }

    /** A link to a folder is not one. */
    static boolean isFolder(HostFiles files, Path file) {
        FileStatus status = files.status(file, false);
        return status != null && status.kind() == FileStatus.Kind.FOLDER;
    }

    private static @Nullable FileStatus status(Vm vm, FileName self, Args args) {
        boolean asLink = flag(args, 0);
        try {
            Path file = FileAccess.resolve(vm, self.value(), asLink ? Use.EXAMINE_LINK : Use.EXAMINE);
            return vm.host().files().status(file, !asLink);
        } catch (IOException e) {
            return null;
        }
    }

    private static long typeOf(FileName file, FileStatus status) {
        int kind =
                switch (status.kind()) {
                    case FILE -> 0x01;
                    case FOLDER -> 0x02;
                    case CHARACTER_DEVICE -> 0x04;
                    case BLOCK_DEVICE -> 0x08;
                    case PIPE -> 0x10;
                    case SOCKET -> 0x20;
                    case LINK -> 0x40;
                    case OTHER -> 0;
                };
        String name = LocalNames.HERE.baseName(file.name());
        return Value.ofInt(kind | (name.equals(".") ? SELF_LINK : name.equals("..") ? PARENT_LINK : 0));
    }

    static long getFileType(Vm vm, FileName self, Args args) {
        FileStatus status = status(vm, self, args);
        return status == null ? Value.NIL : typeOf(self, status);
    }

    /** A program without the FileInfo class gets its constructor's arguments as a list. */
    static long getFileInfo(Vm vm, FileName self, Args args) {
        FileStatus status = status(vm, self, args);
        if (status == null) {
            return Value.NIL;
        }
        String linkTarget = status.linkTarget();
        long[] facts = {
            typeOf(self, status),
            sizeValue(vm, status.size()),
            DateObject.of(vm, status.created()),
            DateObject.of(vm, status.modified()),
            DateObject.of(vm, status.accessed()),
            linkTarget == null ? Value.NIL : vm.newString(linkTarget),
            Value.ofInt((status.hidden() ? HIDDEN : 0)
                    | (status.readable() ? READABLE : 0)
                    | (status.writable() ? WRITABLE : 0))
        };
        long infoClass = vm.program().export("File.FileInfo");
        return infoClass == Value.NIL
                ? vm.newList(facts)
                : vm.runTask(new SingleCall(infoClass, SingleCall.NEW, facts));
    }

    static long getRootDirs(Vm vm, Args args) {
        List<String> names = new ArrayList<>();
        for (Path root : vm.host().files().roots()) {
            try {
                if (Sandbox.of(vm).allows(root, Use.EXAMINE)) {
                    names.add(root.toString());
                }
            } catch (IOException e) {
                // A drive with no disk in it is not listed.
            }
        }
        return fileNames(vm, names);
    }

    private static long fileNames(Vm vm, List<String> names) {
        return vm.newList(
                names.stream().mapToLong(name -> FileName.create(vm, name)).toArray());
    }

    static long listDir(Vm vm, FileName self, Args args) {
        return fileNames(vm, listing(vm, self.name(), false));
    }

    static long forEachFile(Vm vm, FileName self, Args args) {
        if (!vm.isFunction(args.get(0))) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("forEachFile takes a function");
        }
        return vm.runTask(new Visits(args.get(0), listing(vm, self.name(), flag(args, 1))));
    }

    /** Links to folders are not followed, since they could lead in a circle. */
    private static List<String> listing(Vm vm, String folderName, boolean recursive) {
        HostFiles files = vm.host().files();
        List<String> names = new ArrayList<>();
        names.add(LocalNames.HERE.child(folderName, "."));
        names.add(LocalNames.HERE.child(folderName, ".."));
        try {
            Path folder = FileAccess.resolveName(vm, folderName, Use.READ);
            for (String entry : files.list(folder)) {
                String name = LocalNames.HERE.child(folderName, entry);
                names.add(name);
                if (recursive && isFolder(files, folder.resolve(entry))) {
                    names.addAll(listing(vm, name, true));
                }
            }
        } catch (IOException | InvalidPathException e) {
            throw FileError.OPEN.fault();
        }
        return names;
    }

    private static final class Visits extends NativeTask {
        private final long function;
        private final List<String> names;
        private int visited;

        Visits(long function, List<String> names) {
            this.function = function;
            this.names = names;
        }

        @Override
        public long step(Vm vm, long result) {
            return visited < names.size()
                    ? vm.callback(function, FileName.create(vm, names.get(visited++)))
                    : Value.NIL;
        }
    }
}
