package tadpole.vm.runtime.intrinsics.reflection;

import java.util.LinkedHashSet;
import java.util.Set;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.CallStack;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;

/** A named argument is in effect for the call that it was passed to, and for every call that this makes in turn. */
final class NamedArguments {
    private NamedArguments() {}

    static long get(Vm vm, Args args) {
        String name = args.string(0);
        CallStack stack = vm.interpreter().stack();
        for (Frame frame = stack.innermost(); frame != null; frame = stack.callerOf(frame)) {
            Long value = frame.namedArguments().get(name);
            if (value != null) {
                return value;
            }
        }
        if (args.count() < 2) {
            throw new Fault(ErrorCode.NAMED_ARGUMENT_NOT_PASSED, name);
        }
        return args.get(1);
    }

    static long list(Vm vm, Args args) {
        Set<String> names = new LinkedHashSet<>();
        for (Frame frame : vm.interpreter().stack().frames()) {
            names.addAll(frame.namedArguments().keySet());
        }
        return vm.newList(names.stream().mapToLong(vm::newString).toArray());
    }
}
