package tadpole.vm.runtime.intrinsics.reflection;

import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.FunctionTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.intrinsics.state.PropertyAllocator;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The t3vm function set. */
public final class MachineFunctions {
    /** 3.1.3, the edition of the machine that we implement. Games test this to learn which features they may use. */
    private static final int VERSION = 0x0003_01_03;

    private static final String ID = "tadpole-T3";
    private static final String BANNER = "Tadpole T3 VM 3.1.3";

    private static final int NO_SAY_FUNCTION = 1;
    private static final int NO_SAY_METHOD = 2;

    private static final int DEBUG_CHECK = 1;
    private static final int DEBUG_BREAK = 2;
    private static final int DEBUG_LOG = 3;

    public static final FunctionTable TABLE = FunctionTable.builder()
            .add(0, "t3RunGC", Arity.NONE, (vm, args) -> vm.interpreter().collectOnRequest())
            .add(1, "t3SetSay", Arity.exactly(1), MachineFunctions::setSay)
            .add(2, "t3GetVMVsn", Arity.NONE, (vm, args) -> Value.ofInt(VERSION))
            .add(3, "t3GetVMID", Arity.NONE, (vm, args) -> vm.newString(ID))
            .add(4, "t3GetVMBanner", Arity.NONE, (vm, args) -> vm.newString(BANNER))
            .add(5, "t3GetVMPreinitMode", Arity.NONE, (vm, args) -> Value.ofBoolean(vm.options().preinit))
            .add(6, "t3DebugTrace", Arity.atLeast(1), MachineFunctions::debugTrace)
            .add(7, "t3GetGlobalSymbols", Arity.between(0, 1), SymbolTables::getGlobalSymbols)
            .add(8, "t3AllocProp", Arity.NONE, (vm, args) -> Value.ofProperty(PropertyAllocator.allocate(vm)))
            .add(9, "t3GetStackTrace", Arity.between(0, 2), StackTrace::get)
            .add(10, "t3GetNamedArg", Arity.between(1, 2), NamedArguments::get)
            .add(11, "t3GetNamedArgList", Arity.NONE, NamedArguments::list)
            .build();

    private MachineFunctions() {}

    private static long setSay(Vm vm, Args args) {
        long handler = args.get(0);
        if (Value.tag(handler) == Value.PROPERTY || handler == Value.ofInt(NO_SAY_METHOD)) {
            int old = vm.interpreter().replaceSayMethod(Value.isInt(handler) ? 0 : Value.payload(handler));
            return old == 0 ? Value.ofInt(NO_SAY_METHOD) : Value.ofProperty(old);
        } else if (vm.isFunction(handler) || handler == Value.ofInt(NO_SAY_FUNCTION)) {
            long old = vm.interpreter().replaceSayFunction(Value.isInt(handler) ? Value.NIL : handler);
            return old == Value.NIL ? Value.ofInt(NO_SAY_FUNCTION) : old;
        }
        throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE);
    }

    private static long debugTrace(Vm vm, Args args) {
        switch (args.integer(0)) {
            case DEBUG_CHECK -> {
                Arity.exactly(1).check("t3DebugTrace(T3DebugCheck)", args.count());
                return Value.ofBoolean(vm.debugHook().isPresent());
            }
            case DEBUG_BREAK -> {
                Arity.exactly(1).check("t3DebugTrace(T3DebugBreak)", args.count());
                vm.debugHook().breakRequested();
                return Value.ofBoolean(vm.debugHook().isPresent());
            }
            case DEBUG_LOG -> {
                Arity.exactly(2).check("t3DebugTrace(T3DebugLog)", args.count());
                vm.host().debugLog(args.string(1));
                return Value.NIL;
            }
            default -> {
                return Value.NIL;
            }
        }
    }
}
