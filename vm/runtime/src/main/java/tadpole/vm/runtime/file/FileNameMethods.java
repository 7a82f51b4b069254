package tadpole.vm.runtime.file;

import static tadpole.vm.runtime.file.LocalNames.HERE;

import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.intrinsic.Args;
import tadpole.vm.runtime.intrinsic.Arity;
import tadpole.vm.runtime.intrinsic.MethodTable;
import tadpole.vm.runtime.value.Value;

/** The methods of FileName. */
final class FileNameMethods {
    private static final Arity ONE = Arity.exactly(1);

    static final MethodTable TABLE = MethodTable.builder(FileName.class)
            .add(0, "getName", Arity.NONE, (vm, self, args) -> vm.newString(self.name()))
            .add(1, "getBaseName", Arity.NONE, (vm, self, args) -> vm.newString(HERE.baseName(self.name())))
            .add(2, "getPath", Arity.NONE, (vm, self, args) -> FileName.create(vm, HERE.folder(self.name())))
            .addStatic(3, "fromUniversal", ONE, (vm, args) -> FileName.create(vm, HERE.fromUniversal(args.string(0))))
            .add(4, "toUniversal", Arity.NONE, (vm, self, args) -> vm.newString(HERE.toUniversal(self.name())))
            .add(5, "addToPath", ONE, (vm, self, args) -> self.add(vm, args.get(0)))
            .add(6, "isAbsolute", Arity.NONE, (vm, self, args) -> Value.ofBoolean(HERE.isAbsolute(self.name())))
            .add(7, "getAbsolutePath", Arity.NONE, FileNameMethods::getAbsolutePath)
            .build();

    private FileNameMethods() {}

    private static long getAbsolutePath(Vm vm, FileName self, Args args) {
        return FileName.create(vm, HERE.join(FileAccess.workingFolder(vm).toString(), self.name()));
    }
}
