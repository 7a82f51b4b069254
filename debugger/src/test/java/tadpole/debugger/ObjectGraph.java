package tadpole.debugger;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import tadpole.vm.runtime.code.DecodedMethod;
import tadpole.vm.runtime.core.BoundClass;
import tadpole.vm.runtime.core.Program;

/** All that a Java object leads to, apart from what belongs to the program, which fills in as it is used. */
final class ObjectGraph {
    private static final Set<Class<?>> OF_THE_PROGRAM = Set.of(Program.class, BoundClass.class, DecodedMethod.class);

    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Object> unvisited = new ArrayDeque<>();
    private final Set<Class<?>> classes = new HashSet<>();
    private long checksum;

    ObjectGraph(Object root) {
        reach(root);
        while (!unvisited.isEmpty()) {
            visit(unvisited.remove());
        }
    }

    Set<Class<?>> classes() {
        return classes;
    }

    long checksum() {
        return checksum;
    }

    private void reach(Object object) {
        if (object == null
                || object instanceof Number
                || object instanceof Boolean
                || object instanceof Character
                || object instanceof CharSequence) {
            checksum = checksum * 31 + String.valueOf(object).hashCode();
        } else if (!OF_THE_PROGRAM.contains(object.getClass()) && seen.add(object)) {
            unvisited.add(object);
        }
    }

    private void visit(Object object) {
        classes.add(object.getClass());
        if (object.getClass().isArray()) {
            IntStream.range(0, Array.getLength(object)).forEach(index -> reach(Array.get(object, index)));
        } else if (object instanceof Collection<?> collection) {
            collection.forEach(this::reach);
        } else if (object instanceof Map<?, ?> map) {
            map.keySet().forEach(this::reach);
            map.values().forEach(this::reach);
        }
        for (Class<?> type = object.getClass(); type.getName().startsWith("tadpole."); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    reach(read(field, object));
                }
            }
        }
    }

    private static Object read(Field field, Object object) {
        try {
            field.setAccessible(true);
            return field.get(object);
        } catch (IllegalAccessException e) {
            throw new LinkageError(field.toString(), e);
        }
    }
}
