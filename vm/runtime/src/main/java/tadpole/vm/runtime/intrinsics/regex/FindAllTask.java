package tadpole.vm.runtime.intrinsics.regex;

import java.util.Arrays;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.StringObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** String's {@code findAll}. */
final class FindAllTask extends NativeTask {
    private final Target target;
    private final String subject;
    private final long function;
    private int position;
    private long[] results = new long[8];
    private int count;

    private FindAllTask(Target target, String subject, long function) {
        this.target = target;
        this.subject = subject;
        this.function = function;
    }

    static long findAll(Vm vm, StringObject self, Args args) {
        if (args.has(1) && !vm.isFunction(args.get(1))) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE)
                    .explained("findAll's second argument has to be a function");
        }
        FindAllTask task = new FindAllTask(Target.of(vm, args.get(0)), self.text(), args.get(1));
        return args.has(1) ? vm.runTask(task) : task.step(vm, Value.EMPTY);
    }

    @Override
    public long step(Vm vm, long result) {
        if (result != Value.EMPTY) {
            add(result);
        }
        Searches searches = Searches.of(vm);
        Groups found = target.isPattern() ? searches.lastMatch : new Groups();
        while (position < subject.length() && target.find(searches.searcher, subject, position, found)) {
            position = Math.max(found.end(0), found.start(0) + 1);
            if (function != Value.NIL) {
                return vm.callback(function, argumentsFor(vm, found));
            }
            add(vm.newString(found.text(vm.text(), 0)));
        }
        return vm.newList(Arrays.copyOf(results, count));
    }

    /** The match, its index and its groups, cut or padded with nil to suit the function. */
    private long[] argumentsFor(Vm vm, Groups found) {
        Arity arity = vm.methodOf(function).arity();
        int declared = arity.required() + arity.optional();
        long[] arguments = new long[arity.varargs() ? Math.max(declared, found.count() + 1) : declared];
        for (int i = 0; i < arguments.length; i++) {
            int group = Math.max(0, i - 1);
            if (i == 1) {
                arguments[i] = Value.ofInt(found.start(0) + 1);
            } else if (found.has(group)) {
                arguments[i] = vm.newString(found.text(vm.text(), group));
            }
        }
        return arguments;
    }

    private void add(long value) {
        if (count == results.length) {
            results = Arrays.copyOf(results, 2 * count);
        }
        results[count++] = value;
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(results, count);
    }

    @Override
    public NativeTask copy() {
        FindAllTask copy = (FindAllTask) super.copy();
        copy.results = results.clone();
        return copy;
    }
}
