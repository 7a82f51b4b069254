package tadpole.vm.runtime.intrinsics.object;

import java.util.Arrays;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.SingleCall;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The methods of the intrinsic class TadsObject. */
public final class TadsObjectMethods {
    public static final MethodTable TABLE = MethodTable.builder(TadsObject.class)
            .addForClassOrInstance(
                    0, "createInstance", Arity.atLeast(0), (vm, self, args) -> instance(vm, self, SingleCall.NEW, args))
            .add(1, "createClone", Arity.NONE, (vm, self, args) -> vm.heap().add(self.duplicate()))
            .addForClassOrInstance(
                    2,
                    "createTransientInstance",
                    Arity.atLeast(0),
                    (vm, self, args) -> instance(vm, self, SingleCall.NEW_TRANSIENT, args))
            .addStatic(3, "createInstanceOf", Arity.atLeast(0), (vm, args) -> instanceOf(vm, args, false))
            .addStatic(4, "createTransientInstanceOf", Arity.atLeast(0), (vm, args) -> instanceOf(vm, args, true))
            .add(5, "setSuperclassList", Arity.exactly(1), TadsObjectMethods::setSuperclassList)
            .add(6, "getMethod", Arity.exactly(1), TadsObjectMethods::getMethod)
            .add(7, "setMethod", Arity.exactly(2), TadsObjectMethods::setMethod)
            .build();

    public TadsObjectMethods() {}

    private static long instance(Vm vm, HeapObject self, int kind, Args args) {
        return vm.runTask(new SingleCall(self.value(), kind, args.from(0)));
    }

    private static long instanceOf(Vm vm, Args args, boolean isTransient) {
        long[] superclasses = args.from(0);
        long[][] constructions = new long[superclasses.length][];
        int constructionCount = 0;
        for (int i = 0; i < superclasses.length; i++) {
            long[] call = vm.elements(superclasses[i]);
            if (call != null) {
                superclasses[i] = call.length == 0 ? Value.NIL : call[0];
                constructions[constructionCount++] = call;
            }
            if (!Value.isObject(superclasses[i])) {
                throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE);
            }
        }
        TadsObject object = TadsObject.instanceOf(vm, superclasses);
        if (isTransient) {
            object.makeTransient();
        }
        return vm.runTask(new Constructing(vm.heap().add(object), Arrays.copyOf(constructions, constructionCount)));
    }

    private static long setSuperclassList(Vm vm, TadsObject self, Args args) {
        long[] superclasses = vm.elements(args.get(0));
        if (superclasses == null) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE);
        } else if (superclasses.length == 0) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED);
        }
        self.setSuperclasses(vm, superclasses);
        return Value.NIL;
    }

    private static long getMethod(Vm vm, TadsObject self, Args args) {
        Definition found = vm.properties().find(self, args.property(0));
        return found == null ? Value.NIL : asFunction(found.value());
    }

    /** What a method is as a value; nil for data. */
    static long asFunction(long method) {
        int payload = Value.payload(method);
        return switch (Value.tag(method)) {
            case Value.CODE -> Value.of(Value.FUNCTION, payload);
            case Value.OBJECT_METHOD -> Value.of(Value.OBJECT, payload);
            case Value.BUILTIN_METHOD -> Value.of(Value.BUILTIN, payload);
            case Value.SELF_PRINTING -> Value.of(Value.STRING, payload);
            default -> Value.NIL;
        };
    }

    private static long setMethod(Vm vm, TadsObject self, Args args) {
        long function = args.get(1);
        if (!vm.isFunction(function) && !Value.isString(function)) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE);
        }
        int tag =
                switch (Value.tag(function)) {
                    case Value.FUNCTION -> Value.CODE;
                    case Value.BUILTIN -> Value.BUILTIN_METHOD;
                    case Value.STRING -> Value.SELF_PRINTING;
                    default -> Value.OBJECT_METHOD;
                };
        self.set(vm.heap(), args.property(0), Value.of(tag, Value.payload(function)));
        return Value.NIL;
    }

    /** Runs the constructors of several superclasses on one new object. Each call is a class and its arguments. */
    private static final class Constructing extends NativeTask {
        private final long object;
        private final long[][] calls;
        private int next;

        Constructing(long object, long[][] calls) {
            this.object = object;
            this.calls = calls;
        }

        @Override
        public long step(Vm vm, long result) {
            int construct = vm.program().exportedProperty("Constructor");
            if (next == calls.length || construct == 0) {
                return object;
            }
            long[] call = calls[next++];
            return vm.interpreter()
                    .startMethodCall(object, call[0], construct, Arrays.copyOfRange(call, 1, call.length));
        }

        @Override
        public void markReferences(Marker marker) {
            marker.mark(object);
            for (long[] call : calls) {
                marker.mark(call);
            }
        }
    }
}
