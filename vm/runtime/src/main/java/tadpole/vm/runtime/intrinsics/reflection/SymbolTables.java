package tadpole.vm.runtime.intrinsics.reflection;

import java.util.List;
import tadpole.vm.image.DebugInfo;
import tadpole.vm.image.GlobalSymbol;
import tadpole.vm.image.Macro;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.intrinsics.collection.LookupTable;
import tadpole.vm.runtime.value.DataHolders;
import tadpole.vm.runtime.value.Value;

/** The image's symbols and macros as lookup tables. Only debug images, and the compiler's preinit run, have them. */
final class SymbolTables {
    private static final int SYMBOLS = 1;
    private static final int MACROS = 2;

    private static final int MACRO_HAS_PARAMETERS = 1;
    private static final int MACRO_HAS_VARARGS = 2;

    /** As the reference has it, which decides the order in which a program meets the symbols. */
    private static final int BUCKETS = 256;

    private SymbolTables() {}

    static long getGlobalSymbols(Vm vm, Args args) {
        int which = args.count() == 0 ? SYMBOLS : args.integer(0);
        DebugInfo debug = vm.program().image().debug();
        if (!debug.hasSymbols()) {
            return Value.NIL;
        }
        return switch (which) {
            case SYMBOLS -> symbols(vm, debug.symbols());
            case MACROS -> macros(vm, debug.macros());
            default -> Value.NIL;
        };
    }

    private static long symbols(Vm vm, List<GlobalSymbol> symbols) {
        LookupTable table = new LookupTable(BUCKETS, Math.max(1, symbols.size()));
        long result = vm.heap().add(table);
        for (GlobalSymbol symbol : symbols) {
            table.put(vm, vm.newString(symbol.name()), DataHolders.decode(symbol.value(), vm.heap()::valueOfId));
        }
        return result;
    }

    private static long macros(Vm vm, List<Macro> macros) {
        LookupTable table = new LookupTable(BUCKETS, Math.max(1, macros.size()));
        long result = vm.heap().add(table);
        for (Macro macro : macros) {
            long[] parameters = new long[macro.parameters().size()];
            for (int i = 0; i < parameters.length; i++) {
                parameters[i] = vm.newString(macro.parameters().get(i));
            }
            int flags = (macro.functionLike() ? MACRO_HAS_PARAMETERS : 0) | (macro.varargs() ? MACRO_HAS_VARARGS : 0);
            long entry = vm.newList(vm.newString(macro.expansion()), vm.newList(parameters), Value.ofInt(flags));
            table.put(vm, vm.newString(macro.name()), entry);
        }
        return result;
    }
}
