package tadpole.vm.runtime.core.interpreter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.DecodedMethod;
import tadpole.vm.runtime.core.Program;
import tadpole.vm.runtime.core.object.PropertyCell;
import tadpole.vm.runtime.value.Value;

/** The program's methods as one VM runs them, each made when it is first needed. */
public final class Methods {

    private final Program program;
    private final DebugHook hook;
    private final @Nullable Method[] byAddress;
    private final List<Method> decoded = new ArrayList<>();

    public Methods(Program program, DebugHook hook) {
        this.program = program;
        this.hook = hook;
        byAddress = new Method[keyOf(program.image().code().size()) + 1];
    }

    /** A method header is longer than 8 bytes, so no two addresses agree once the low 3 bits are gone. */
    public static int keyOf(int address) {
        return address >>> 3;
    }

    public Method at(int address) {
        Method method = ifDecoded(address);
        return method != null ? method : load(address);
    }

    @Nullable
    Method ifDecoded(int address) {
        int key = keyOf(address);
        return key < byAddress.length ? byAddress[key] : null;
    }

    /** The method that is a place's value. */
    Method at(PropertyCell place) {
        Method method = place.method;
        if (method == null) {
            method = at(Value.payload(place.value()));
            place.method = method;
        }
        return method;
    }

    /** This VM's way to run code that any VM has decoded. */
    Method running(DecodedMethod code) {
        return code.address() == DecodedMethod.NO_ADDRESS ? new Method(code) : at(code.address());
    }

    private Method load(int address) {
        Method method = new Method(program.method(address));
        byAddress[keyOf(address)] = method;
        decoded.add(method);
        hook.methodDecoded(method);
        return method;
    }

    /** The image's methods that have been needed so far. */
    public List<Method> decoded() {
        return Collections.unmodifiableList(decoded);
    }
}
