package tadpole.vm.runtime.intrinsics.state;

import java.io.IOException;
import java.nio.file.Path;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.image.FormatException;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.FunctionTable;
import tadpole.vm.runtime.core.RootSet;
import tadpole.vm.runtime.core.StaticInitializers;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.intrinsics.collection.LookupTable;
import tadpole.vm.runtime.intrinsics.file.FileAccess;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The functions of tads-gen that save, restore and restart. */
public final class StateFunctions {
    private StateFunctions() {}

    public static void addTo(FunctionTable.Builder functions) {
        functions.add(15, "saveGame", Arity.between(1, 2), StateFunctions::save);
        functions.add(16, "restoreGame", Arity.exactly(1), StateFunctions::restore);
        functions.add(17, "restartGame", Arity.NONE, StateFunctions::restart);
    }

    private static long save(Vm vm, Args args) {
        if (args.has(1) && vm.objectAs(args.get(1), LookupTable.class) == null) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("the metadata must be a LookupTable");
        }
        try {
            Path file = FileAccess.forWriting(vm, args.get(0));
            // What only a weak reference keeps is not to be saved.
            vm.interpreter().collect();
            vm.host().files().writeAtomically(file, SaveWriter.write(vm, vm.objectAs(args.get(1), LookupTable.class)));
        } catch (IOException e) {
            throw new Fault(ErrorCode.FILE_NOT_CREATED)
                    .explained("cannot write the saved game: " + FileErrors.describe(e));
        } catch (FormatException e) {
            throw new Fault(ErrorCode.FILE_UNWRITABLE).explained("the game cannot be saved: " + e.getMessage());
        }
        FileAccess.notifyClosed(vm, args.get(0));
        return Value.NIL;
    }

    private static long restore(Vm vm, Args args) {
        try {
            Path file = FileAccess.forReading(vm, args.get(0));
            SaveReader.restore(vm, vm.host().files().read(file), file.toString());
        } catch (IOException e) {
            throw new Fault(ErrorCode.NO_SUCH_FILE).explained("cannot read " + e.getMessage());
        }
        FileAccess.notifyClosed(vm, args.get(0));
        // Until they are collected, firstObj would still find the objects of the abandoned game.
        return vm.interpreter().collectOnRequest();
    }

    private static long restart(Vm vm, Args args) {
        vm.heap().forgetUndo();
        RootSet.reset(vm);
        PropertyAllocator.of(vm).restore(vm, Value.NIL);
        vm.interpreter().collect();
        return vm.runTask(new StaticInitializers());
    }
}
