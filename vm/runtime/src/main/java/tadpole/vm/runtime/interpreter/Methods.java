package tadpole.vm.runtime.interpreter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.Image;
import tadpole.vm.image.MethodBody;
import tadpole.vm.runtime.heap.Heap;
import tadpole.vm.runtime.object.Place;
import tadpole.vm.runtime.value.Value;

/** The program's methods, each decoded when it is first needed. */
public final class Methods {
    /** A method header is longer than 8 bytes, so no two addresses agree once the low 3 bits are gone. */
    private static final int ADDRESS_SHIFT = 3;

    private final Image image;
    private final Heap heap;
    private final DebugHook hook;
    private final @Nullable Method[] byAddress;
    private final List<Method> decoded = new ArrayList<>();

    public Methods(Image image, Heap heap, DebugHook hook) {
        this.image = image;
        this.heap = heap;
        this.hook = hook;
        byAddress = new Method[(image.code().size() >> ADDRESS_SHIFT) + 1];
    }

    public Method at(int address) {
        Method method = ifDecoded(address);
        return method != null ? method : load(address);
    }

    @Nullable
    Method ifDecoded(int address) {
        int key = address >>> ADDRESS_SHIFT;
        return key < byAddress.length ? byAddress[key] : null;
    }

    /** The method that is a place's value. */
    Method at(Place place) {
        Method method = place.method;
        if (method == null) {
            method = at(Value.payload(place.value()));
            place.method = method;
        }
        return method;
    }

    private Method load(int address) {
        try {
            Method method = MethodDecoder.decode(heap, address, image.methodAt(address));
            byAddress[address >>> ADDRESS_SHIFT] = method;
            decoded.add(method);
            hook.methodDecoded(method);
            return method;
        } catch (FormatException e) {
            throw new FormatException("the code at address " + address + " is invalid: " + e.getMessage());
        }
    }

    /** Decodes code that was compiled at run time. */
    public Method decode(MethodBody body) {
        return MethodDecoder.decode(heap, -1, body);
    }

    /** The image's methods that have been needed so far. */
    public List<Method> decoded() {
        return Collections.unmodifiableList(decoded);
    }
}
