package tadpole.debugger.inspect;

import tadpole.vm.runtime.core.Names;
import tadpole.vm.runtime.value.Value;

/** Reads the names by which the debugger shows things. */
public final class Designations {
    private Designations() {}

    /** A symbol's value. What has no symbol can be named by its number, as in {@code Thing#123}. */
    public static long valueOf(Names names, String name) {
        int hash = name.lastIndexOf('#');
        if (hash < 0 || !name.substring(hash + 1).matches("[1-9]\\d{0,7}")) {
            return names.valueOf(name.strip());
        }
        return Value.of(
                name.startsWith("property#") ? Value.PROPERTY : Value.OBJECT,
                Integer.parseInt(name.substring(hash + 1)));
    }
}
