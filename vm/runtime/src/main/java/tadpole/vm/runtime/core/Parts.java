package tadpole.vm.runtime.core;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.heap.Marker;

/** A VM's {@link VmPart}s, in the order in which they were first needed. */
final class Parts {
    private Map<Class<?>, VmPart> byType = new LinkedHashMap<>();

    /** During a trial, the real parts. The trial works on copies, each made when it first asks. */
    private @Nullable Map<Class<?>, VmPart> setAside;

    private final Set<Class<?>> copied = new HashSet<>();

    <T extends VmPart> T get(Vm vm, Class<T> type, Function<Vm, T> factory) {
        VmPart part = byType.get(type);
        if (setAside == null && vm.seal().isClosed()) {
            part = part == null ? factory.apply(vm) : part.copy();
        } else if (part == null) {
            part = factory.apply(vm);
            byType.put(type, part);
        } else if (setAside != null && copied.add(type)) {
            part = part.copy();
            byType.put(type, part);
        }
        return type.cast(part);
    }

    void markReferences(Marker marker) {
        for (VmPart part : byType.values()) {
            part.markReferences(marker);
        }
    }

    void shutDown(Vm vm) {
        for (VmPart part : List.copyOf(byType.values())) {
            part.shutDown(vm);
        }
    }

    void beginTrial() {
        setAside = byType;
        byType = new LinkedHashMap<>(byType);
        copied.clear();
    }

    /** Returns whether the trial used any part that can change. */
    boolean endTrial() {
        Map<Class<?>, VmPart> real = Objects.requireNonNull(setAside);
        // A part that never changes is its own copy.
        boolean used = !byType.equals(real);
        byType = real;
        setAside = null;
        return used;
    }

    Map<Class<?>, VmPart> capture() {
        return copyOf(byType);
    }

    void restore(Map<Class<?>, VmPart> captured) {
        byType = copyOf(captured);
    }

    private static Map<Class<?>, VmPart> copyOf(Map<Class<?>, VmPart> parts) {
        Map<Class<?>, VmPart> copies = new LinkedHashMap<>();
        parts.forEach((type, part) -> copies.put(type, part.copy()));
        return copies;
    }
}
