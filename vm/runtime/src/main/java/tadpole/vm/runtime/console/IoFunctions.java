package tadpole.vm.runtime.console;

import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.Input;
import tadpole.vm.runtime.intrinsic.Args;
import tadpole.vm.runtime.intrinsic.Arity;
import tadpole.vm.runtime.intrinsic.FunctionTable;
import tadpole.vm.runtime.text.Conversions;
import tadpole.vm.runtime.value.Value;

/** The tads-io function set. */
public final class IoFunctions {
    private IoFunctions() {}

    public static FunctionTable table() {
        return FunctionTable.builder()
                .add(0, "tadsSay", Arity.atLeast(1), IoFunctions::say)
                .add(4, "inputLine", Arity.NONE, IoFunctions::inputLine)
                .build();
    }

    private static long say(Vm vm, Args args) {
        for (int i = 0; i < args.count(); i++) {
            if (args.has(i)) {
                Console.of(vm).say(Conversions.toText(vm, args.get(i)));
            }
        }
        return Value.NIL;
    }

    private static long inputLine(Vm vm, Args args) {
        Input input = vm.host().console().readLine(HostConsole.NO_TIMEOUT);
        return input.kind() == Input.Kind.TEXT ? vm.newString(input.text()) : Value.NIL;
    }
}
