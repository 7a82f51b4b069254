package tadpole.vm.runtime.intrinsics.file;

import static tadpole.vm.runtime.intrinsics.file.LocalNames.HERE;

import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.value.Value;

/** The methods of FileName. */
final class FileNameMethods {
    private static final Arity ONE = Arity.exactly(1);
    private static final Arity OPTIONAL = Arity.between(0, 1);

    static final MethodTable TABLE = MethodTable.builder(FileName.class)
            .add(0, "getName", Arity.NONE, (vm, self, args) -> vm.newString(self.name()))
            .add(1, "getBaseName", Arity.NONE, FileNameMethods::getBaseName)
            .add(2, "getPath", Arity.NONE, FileNameMethods::getPath)
            .addStatic(3, "fromUniversal", ONE, (vm, args) -> FileName.create(vm, HERE.fromUniversal(args.string(0))))
            .add(4, "toUniversal", Arity.NONE, (vm, self, args) -> vm.newString(HERE.toUniversal(self.name())))
            .add(5, "addToPath", ONE, FileNameMethods::addToPath)
            .add(6, "isAbsolute", Arity.NONE, (vm, self, args) -> Value.ofBoolean(HERE.isAbsolute(self.name())))
            .add(7, "getAbsolutePath", Arity.NONE, FileNameMethods::getAbsolutePath)
            .addStatic(8, "getRootDirs", Arity.NONE, FileQueries::getRootDirs)
            .add(9, "getFileType", OPTIONAL, FileQueries::getFileType)
            .add(10, "getFileInfo", OPTIONAL, FileQueries::getFileInfo)
            .add(11, "deleteFile", Arity.NONE, (vm, self, args) -> FileChanges.deleteFile(vm, self.value()))
            .add(12, "renameFile", ONE, FileChanges::renameFile)
            .add(13, "listDir", Arity.NONE, FileQueries::listDir)
            .add(14, "forEachFile", Arity.between(1, 2), FileQueries::forEachFile)
            .add(15, "createDirectory", OPTIONAL, FileChanges::createDirectory)
            .add(16, "removeDirectory", OPTIONAL, FileChanges::removeDirectory)
            .build();

    private FileNameMethods() {}

    private static long getBaseName(Vm vm, FileName self, Args args) {
        String name = HERE.baseName(self.name());
        return name.isEmpty() ? Value.NIL : vm.newString(name);
    }

    /** The manual promises a string, but games are written for the reference, which gives a FileName or nil. */
    private static long getPath(Vm vm, FileName self, Args args) {
        String folder = HERE.folder(self.name());
        return folder.isEmpty() ? Value.NIL : FileName.create(vm, folder);
    }

    private static long addToPath(Vm vm, FileName self, Args args) {
        return FileName.create(vm, HERE.join(self.name(), FileName.nameIn(vm, args.get(0))));
    }

    /** A string, as in the reference, though the manual promises a FileName. */
    private static long getAbsolutePath(Vm vm, FileName self, Args args) {
        return vm.newString(HERE.join(FileAccess.workingFolder(vm).toString(), self.name()));
    }
}
