package tadpole.vm.compiler.module;

import java.util.List;
import java.util.Map;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.image.Macro;

/**
 * A compiled module, ready to be linked.
 *
 * @param objects in the order that their definitions start
 * @param mentions the global symbols that it uses, with the properties that no module declares
 * @param assumptions what each global name that it looked up meant at the time
 */
public record ObjectModule(
        List<CompiledObject> objects,
        List<CompiledFunction> functions,
        List<Export> exports,
        List<String> mentions,
        Map<String, String> assumptions,
        List<String> files,
        List<Macro> macros) {

    /** An {@code export} statement. */
    public record Export(String symbol, String externalName, SourcePosition place) {}

    /** Throws FormatException if the bytes are not what {@link #toBytes} wrote. */
    public static ObjectModule read(byte[] bytes) {
        return new ModuleDecoder(bytes).module();
    }

    public byte[] toBytes() {
        ModuleEncoder out = new ModuleEncoder();
        out.module(this);
        return out.toByteArray();
    }

    /** Whether compiling the same source against these symbols would give the same module. */
    public boolean isCurrent(GlobalSymbols symbols) {
        for (Map.Entry<String, String> assumption : assumptions.entrySet()) {
            if (!symbols.signature(assumption.getKey()).equals(assumption.getValue())) {
                return false;
            }
        }
        return true;
    }
}
