package tadpole.vm.make.dynamic;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.source.SourceDecoder;
import tadpole.vm.image.Macro;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.intrinsics.collection.LookupTable;
import tadpole.vm.runtime.value.Value;

/** The symbols and macros in the lookup tables that a program passes to {@code new DynamicFunc}. */
final class TableNames implements GlobalNames {
    private static final int HAS_PARAMETERS = 1;
    private static final int HAS_VARARGS = 2;

    private final Vm vm;
    private final @Nullable LookupTable symbols;
    private final @Nullable LookupTable macros;
    private final Map<String, Long> keys = new HashMap<>();

    TableNames(Vm vm, @Nullable LookupTable symbols, @Nullable LookupTable macros) {
        this.vm = vm;
        this.symbols = symbols;
        this.macros = macros;
    }

    @Override
    public long valueOf(String name) {
        long value = lookUp(symbols, name);
        return value == Value.EMPTY && name.equals("createIterator") ? createIterator() : value;
    }

    /** {@code foreach} needs this, the first method of Collection, even in code that is given no symbols. */
    private long createIterator() {
        List<Integer> methods = vm.program().bound(IntrinsicClass.COLLECTION).properties();
        return methods.isEmpty() ? Value.EMPTY : Value.ofProperty(methods.get(0));
    }

    private long lookUp(@Nullable LookupTable table, String name) {
        if (table == null) {
            return Value.EMPTY;
        }
        long key = keys.computeIfAbsent(name, vm::newString);
        return table.containsKey(vm, key) ? table.get(vm, key) : Value.EMPTY;
    }

    @Override
    public Collection<String> names() {
        return symbols == null ? List.of() : strings(symbols.keys());
    }

    private List<String> strings(long[] values) {
        return Arrays.stream(values)
                .filter(Value::isString)
                .mapToObj(vm::string)
                .toList();
    }

    /** An entry is a list of the expansion, the parameters' names and the flags. Anything else defines no macro. */
    @Override
    public @Nullable Macro macro(String name) {
        long entry = lookUp(macros, name);
        long[] fields = entry == Value.EMPTY ? null : vm.elements(entry);
        if (fields == null || fields.length < 3 || !Value.isString(fields[0]) || !Value.isInt(fields[2])) {
            return null;
        }
        long[] parameters = vm.elements(fields[1]);
        int flags = Value.payload(fields[2]);
        return new Macro(
                name,
                (flags & HAS_PARAMETERS) != 0,
                (flags & HAS_VARARGS) != 0,
                parameters == null ? List.of() : strings(parameters),
                SourceDecoder.normalizeLineEnds(vm.string(fields[0])));
    }
}
