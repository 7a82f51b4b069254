package tadpole.vm.runtime.core;

import java.nio.file.Path;
import java.util.List;
import tadpole.vm.image.FormatException;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.GameFailure;
import tadpole.vm.runtime.value.Halt;
import tadpole.vm.runtime.value.Thrown;
import tadpole.vm.runtime.value.Value;

/** Takes a VM from its image to the end of the program, and words every way in which that can fail. */
final class Startup {
    private Startup() {}

    static void start(Vm vm) {
        RootSet.load(vm);
        vm.program().intrinsics().startUp(vm);
        vm.interpreter().run(new WholeProgram());
    }

    static void explainingFailures(Vm vm, Runnable execution) {
        try {
            execution.run();
        } catch (Halt halt) {
            // The host or the debugger wanted the run to end, so nothing is wrong.
        } catch (GameFailure | Rewind passing) {
            throw passing;
        } catch (Thrown thrown) {
            String error = vm.interpreter().explanationOf(thrown.exception());
            throw new GameFailure(
                    error != null
                            ? "run-time error: " + error
                            : "unhandled exception: " + describe(vm, thrown.exception()));
        } catch (Fault fault) {
            throw new GameFailure("run-time error: " + fault.describe(), fault);
        } catch (FormatException e) {
            throw new GameFailure("the image is damaged: " + e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            vm.heap().abandon();
            throw new GameFailure("the game ran out of memory", e);
        } catch (RuntimeException | StackOverflowError e) {
            throw new GameFailure(
                    "the game cannot go on: its code is invalid, or Tadpole has a fault (" + origin(e) + ")", e);
        }
    }

    /** One task for the static initializers and then the entry point, so that a checkpoint can resume anywhere. */
    private static final class WholeProgram extends NativeTask {
        private NativeTask stage = new StaticInitializers();
        private boolean entered;

        @Override
        public long step(Vm vm, long result) {
            long outcome = stage.step(vm, result);
            if (outcome == Value.PENDING || entered) {
                return outcome;
            }
            entered = true;
            stage = entryCall(vm);
            return stage.step(vm, Value.EMPTY);
        }

        @Override
        public void markReferences(Marker marker) {
            stage.markReferences(marker);
        }

        @Override
        public WholeProgram copy() {
            WholeProgram copy = (WholeProgram) super.copy();
            copy.stage = stage.copy();
            return copy;
        }
    }

    private static SingleCall entryCall(Vm vm) {
        List<String> arguments = vm.options().arguments;
        long[] words = new long[arguments.size() + 1];
        words[0] = vm.newString(vm.options().image.toString());
        for (int i = 1; i < words.length; i++) {
            words[i] = vm.newString(arguments.get(i - 1));
        }
        Path restore = vm.options().restore;
        if (restore == null) {
            long entry = Value.of(Value.FUNCTION, vm.program().image().entryPoint());
            return new SingleCall(entry, 0, vm.newList(words));
        }
        long mainRestore = vm.program().export("mainRestore");
        if (mainRestore == Value.NIL) {
            throw new GameFailure("this game cannot restore " + restore + " as it starts; use its own restore command");
        }
        return new SingleCall(
                mainRestore,
                0,
                vm.newList(words),
                vm.newString(restore.toAbsolutePath().toString()));
    }

    private static String describe(Vm vm, long exception) {
        int property = vm.program().exportedProperty("exceptionMessage");
        Definition message =
                property == 0 ? null : vm.properties().find(vm.heap().get(exception), property);
        if (message != null
                && Value.isString(message.value())
                && !vm.string(message.value()).isEmpty()) {
            // ProgramException has put it through htmlify. The ampersand comes last, so nothing is undone twice.
            return vm.string(message.value())
                    .replace("&lt;", "<")
                    .replace("&gt;", ">")
                    .replace("&amp;", "&");
        }
        long[] classes = vm.properties().superclassesOf(vm.heap().get(exception));
        return vm.program().names().of(classes.length == 0 ? exception : classes[0]);
    }

    /** Enough for a bug report, without a stack trace. */
    private static String origin(Throwable cause) {
        for (StackTraceElement place : cause.getStackTrace()) {
            if (place.getClassName().startsWith("tadpole.")) {
                return "in " + place.getMethodName() + ", line " + place.getLineNumber();
            }
        }
        return "in the interpreter";
    }
}
